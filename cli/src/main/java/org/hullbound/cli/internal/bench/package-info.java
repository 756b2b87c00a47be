/** The {@code bench} command, with its watching process and its reports. */
@NullMarked
package org.hullbound.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
