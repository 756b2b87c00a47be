/** Parses the arguments, runs one command, and turns its failures into messages and exit codes. */
@NullMarked
package org.hullbound.cli.internal;

import org.jspecify.annotations.NullMarked;
