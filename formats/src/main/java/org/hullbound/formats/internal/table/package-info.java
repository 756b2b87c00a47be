/** The steps from a table's bytes to its numbers. Not offered to users: they may change in any release. */
@NullMarked
package org.hullbound.formats.internal.table;

import org.jspecify.annotations.NullMarked;
