/** The HiGHS backend. */
@NullMarked
package org.hullbound.solver.highs;

import org.jspecify.annotations.NullMarked;
