/** A whole formulation, handed to the backend. */
@NullMarked
package org.hullbound.bnb.internal.direct;

import org.jspecify.annotations.NullMarked;
