/** Bounds and cuts that follow by reasoning, with no LP. */
@NullMarked
package org.hullbound.bnb.internal.propagation;

import org.jspecify.annotations.NullMarked;
