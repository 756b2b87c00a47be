/** The fast search, and the work that it does at one node. */
@NullMarked
package org.hullbound.bnb.internal.cutting;

import org.jspecify.annotations.NullMarked;
