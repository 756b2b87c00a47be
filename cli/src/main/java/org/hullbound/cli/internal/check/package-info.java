/** The {@code check} command. */
@NullMarked
package org.hullbound.cli.internal.check;

import org.jspecify.annotations.NullMarked;
