/** Algorithm 1 of Liu, Kronqvist and Oliveira. */
@NullMarked
package org.hullbound.bnb.internal.paper;

import org.jspecify.annotations.NullMarked;
