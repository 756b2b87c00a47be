/** Flags that several commands share. */
@NullMarked
package org.hullbound.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
