/** The search as one function, from a task to its answer. Everything that searches calls it. */
@NullMarked
package org.hullbound.bnb.internal.search;

import org.jspecify.annotations.NullMarked;
