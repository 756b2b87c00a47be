/** The {@code export} command. */
@NullMarked
package org.hullbound.cli.internal.export;

import org.jspecify.annotations.NullMarked;
