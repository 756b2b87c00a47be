/** One class for each command. */
@NullMarked
package org.hullbound.cli.internal.command;

import org.jspecify.annotations.NullMarked;
