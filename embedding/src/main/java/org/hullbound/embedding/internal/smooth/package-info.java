/** Smooth networks: the envelopes of their activations, and their encoders. */
@NullMarked
package org.hullbound.embedding.internal.smooth;

import org.jspecify.annotations.NullMarked;
