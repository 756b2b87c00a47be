/** What a command has of the process around it: streams, signals, logging, exit codes and the files it may write. */
@NullMarked
package org.hullbound.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
