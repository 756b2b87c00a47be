package org.hullbound.formats.internal.table;

import java.util.List;
import org.hullbound.api.data.TableBuilder;

/** One column's cells, read as values of one kind. Rows are counted from 0, below the header. */
public interface ParsedColumn {
    boolean hasValue(int row);

    /** Why a cell has no value, in a sentence. */
    String fault(String cell);

    /** Adds these rows, each of which has a value, and returns what the user should know of the reading. */
    List<String> addTo(TableBuilder table, int[] rows);
}
