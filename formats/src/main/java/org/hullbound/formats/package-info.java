/**
 * Reads and writes problems, models, networks and results. Bad input raises {@code InvalidInputException}.
 */
@NullMarked
package org.hullbound.formats;

import org.jspecify.annotations.NullMarked;
