/** The built-in branching rules, and what they learn from. */
@NullMarked
package org.hullbound.bnb.internal.branching;

import org.jspecify.annotations.NullMarked;
