/** The command line. Its commands, flags and output are offered; its classes are not. */
@NullMarked
package org.hullbound.cli;

import org.jspecify.annotations.NullMarked;
