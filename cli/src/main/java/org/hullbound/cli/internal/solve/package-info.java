/** The {@code solve} command, whose progress display, printing and saving {@code case} shares. */
@NullMarked
package org.hullbound.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
