/** Oil well routing: which well feeds which manifold, for the most oil, after Grimstad and Andersson (2019). */
@NullMarked
package org.hullbound.cases.oil;

import org.jspecify.annotations.NullMarked;
