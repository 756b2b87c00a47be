/** The tree of open nodes, and the threads that work on it. */
@NullMarked
package org.hullbound.bnb.internal.tree;

import org.jspecify.annotations.NullMarked;
