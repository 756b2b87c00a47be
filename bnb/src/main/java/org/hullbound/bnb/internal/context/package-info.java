/** What every part of one solve shares: the backend, the limits, the switches and the statistics. */
@NullMarked
package org.hullbound.bnb.internal.context;

import org.jspecify.annotations.NullMarked;
