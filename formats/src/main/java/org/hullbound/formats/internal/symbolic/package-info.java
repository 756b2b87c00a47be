/** Arithmetic on affine expressions of inputs and neurons, which turns any piecewise linear computation into a network. */
@NullMarked
package org.hullbound.formats.internal.symbolic;

import org.jspecify.annotations.NullMarked;
