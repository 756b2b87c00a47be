/** Trained piecewise linear networks, and what their weights say about convexity. */
@NullMarked
package org.hullbound.api.network;

import org.jspecify.annotations.NullMarked;
