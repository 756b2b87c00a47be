/** Ways to find solutions early. */
@NullMarked
package org.hullbound.bnb.internal.heuristics;

import org.jspecify.annotations.NullMarked;
