/** The {@code plugins} command. */
@NullMarked
package org.hullbound.cli.internal.plugins;

import org.jspecify.annotations.NullMarked;
