/** The plugin interface for ways to find good points. */
@NullMarked
package org.hullbound.api.heuristic;

import org.jspecify.annotations.NullMarked;
