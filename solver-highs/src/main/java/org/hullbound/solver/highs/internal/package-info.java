/** The binding to the C API of HiGHS. Not offered to users. */
@NullMarked
package org.hullbound.solver.highs.internal;

import org.jspecify.annotations.NullMarked;
