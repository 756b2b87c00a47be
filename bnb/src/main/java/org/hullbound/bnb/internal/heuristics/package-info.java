/** The built-in heuristics, and when all heuristics run. A new one is a class here, and a line in this module's services file. */
@NullMarked
package org.hullbound.bnb.internal.heuristics;

import org.jspecify.annotations.NullMarked;
