/** The best solution of a search, and the checks that a point must pass to become it. */
@NullMarked
package org.hullbound.bnb.internal.incumbent;

import org.jspecify.annotations.NullMarked;
