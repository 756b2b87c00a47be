/** LPs whose answers are checked before anything is pruned on them. */
@NullMarked
package org.hullbound.bnb.internal.lp;

import org.jspecify.annotations.NullMarked;
