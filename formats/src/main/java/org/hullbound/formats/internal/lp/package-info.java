/** The LP format. */
@NullMarked
package org.hullbound.formats.internal.lp;

import org.jspecify.annotations.NullMarked;
