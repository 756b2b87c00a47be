/** Tables of numbers, from which networks are trained and trust regions are made. */
@NullMarked
package org.hullbound.api.data;

import org.jspecify.annotations.NullMarked;
