/**
 * Reads and writes problems, models, networks and results. Bad input raises {@code InvalidInputException}.
 *
 * <p>Only hullbound makes the records here. They may gain components, so use their accessors and not their constructors
 * or record patterns.
 */
@NullMarked
package org.hullbound.formats;

import org.jspecify.annotations.NullMarked;
