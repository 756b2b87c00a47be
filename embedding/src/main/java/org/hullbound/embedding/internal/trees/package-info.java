/** Tree ensembles: their cells and leaves on a box, their encoders, and a local search. */
@NullMarked
package org.hullbound.embedding.internal.trees;

import org.jspecify.annotations.NullMarked;
