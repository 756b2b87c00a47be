/** The MPS format, fixed and free. */
@NullMarked
package org.hullbound.formats.internal.mps;

import org.jspecify.annotations.NullMarked;
