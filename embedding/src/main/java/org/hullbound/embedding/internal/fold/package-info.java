/** Bounds with no LP solver: a network that shrinks with its box, and planes through it that account for their own round-off. */
@NullMarked
package org.hullbound.embedding.internal.fold;

import org.jspecify.annotations.NullMarked;
