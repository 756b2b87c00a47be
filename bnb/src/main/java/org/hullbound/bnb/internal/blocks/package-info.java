/** Decomposition: blocks that only a few rows couple are searched one at a time, and joined by column generation. */
@NullMarked
package org.hullbound.bnb.internal.blocks;

import org.jspecify.annotations.NullMarked;
