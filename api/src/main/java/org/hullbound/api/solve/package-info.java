/** Options, progress and results of a solve, and the check that every solution passes. */
@NullMarked
package org.hullbound.api.solve;

import org.jspecify.annotations.NullMarked;
