/** Compares methods and backends on a suite of problems. Start at {@link org.hullbound.cases.bench.Benchmark}. */
@NullMarked
package org.hullbound.cases.bench;

import org.jspecify.annotations.NullMarked;
