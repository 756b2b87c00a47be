/** Finds surrogates that can trade places in every solution. */
@NullMarked
package org.hullbound.bnb.internal.symmetry;

import org.jspecify.annotations.NullMarked;
