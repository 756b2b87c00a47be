/** What all commands that solve share: their flags, the progress display, and printing and saving the result. */
@NullMarked
package org.hullbound.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
