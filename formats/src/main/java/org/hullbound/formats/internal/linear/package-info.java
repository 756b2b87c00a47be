/** What the LP and MPS formats share. */
@NullMarked
package org.hullbound.formats.internal.linear;

import org.jspecify.annotations.NullMarked;
