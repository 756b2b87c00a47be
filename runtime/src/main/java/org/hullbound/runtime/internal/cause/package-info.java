/** Finds a small infeasible subsystem of an infeasible model, and puts it into words. */
@NullMarked
package org.hullbound.runtime.internal.cause;

import org.jspecify.annotations.NullMarked;
