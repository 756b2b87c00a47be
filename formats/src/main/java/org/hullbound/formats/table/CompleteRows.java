package org.hullbound.formats.table;

import java.util.List;
import org.hullbound.api.data.Table;

/**
 * The rows that have a number in each of some columns, and what was wrong with the others.
 *
 * @param table the complete rows
 * @param faults for each other row, a sentence that names the file, the row and the column
 * @param notes what was left out or assumed in reading, a sentence each
 */
public record CompleteRows(Table table, List<String> faults, List<String> notes) {
    public CompleteRows {
        faults = List.copyOf(faults);
        notes = List.copyOf(notes);
    }
}
