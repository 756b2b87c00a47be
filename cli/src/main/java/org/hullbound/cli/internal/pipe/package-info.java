/** The process that the Python package keeps running, and talks to through pipes. */
@NullMarked
package org.hullbound.cli.internal.pipe;

import org.jspecify.annotations.NullMarked;
