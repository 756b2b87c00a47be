/** The search with no LPs, for a model that is one network of a few variables under a few rows. */
@NullMarked
package org.hullbound.bnb.internal.planes;

import org.jspecify.annotations.NullMarked;
