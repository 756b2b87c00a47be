/**
 * Reads tables as people have them: CSV, TSV and xlsx.
 *
 * <p>Only hullbound makes the records here. They may gain components, so use their accessors and not their constructors
 * or record patterns.
 */
@NullMarked
package org.hullbound.formats.table;

import org.jspecify.annotations.NullMarked;
