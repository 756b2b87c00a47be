/** Asks the encoders for offers, and chooses among them. */
@NullMarked
package org.hullbound.bnb.internal.plan;

import org.jspecify.annotations.NullMarked;
