package org.hullbound.formats.table;

import java.util.List;
import org.hullbound.api.data.Table;
import org.hullbound.formats.internal.table.Faults;

/**
 * The rows that have a value in each of some columns, and what was wrong with the others.
 *
 * @param table the complete rows
 * @param faults for each other row, a sentence that names the file, the row and the column
 * @param notes what was left out or assumed in reading, a sentence each
 */
public record CompleteRows(Table table, List<String> faults, List<String> notes) {
    public CompleteRows {
        faults = faults instanceof Faults ? faults : List.copyOf(faults);
        notes = List.copyOf(notes);
    }
}
