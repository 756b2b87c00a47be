/** The work that is done at one node. */
@NullMarked
package org.hullbound.bnb.internal;

import org.jspecify.annotations.NullMarked;
