/** Compares methods and backends on a suite of problems, for the command line. Start at {@code Benchmark}. */
@NullMarked
package org.hullbound.cases.internal.bench;

import org.jspecify.annotations.NullMarked;
