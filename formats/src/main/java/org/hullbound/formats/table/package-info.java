/**
 * Reads tables as people have them: CSV, TSV and xlsx.
 */
@NullMarked
package org.hullbound.formats.table;

import org.jspecify.annotations.NullMarked;
