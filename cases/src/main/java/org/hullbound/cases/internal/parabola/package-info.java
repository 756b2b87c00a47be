/** The paper's illustration on x squared: why a convex network's relaxation is tight, and how splitting closes its envelope. */
@NullMarked
package org.hullbound.cases.internal.parabola;

import org.jspecify.annotations.NullMarked;
