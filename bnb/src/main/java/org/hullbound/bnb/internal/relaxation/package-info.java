/** A worker's LP with its cuts, and what is wrong with its point. */
@NullMarked
package org.hullbound.bnb.internal.relaxation;

import org.jspecify.annotations.NullMarked;
