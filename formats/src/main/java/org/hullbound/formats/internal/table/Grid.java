package org.hullbound.formats.internal.table;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hullbound.formats.internal.Hints;

/**
 * The rows of a file or sheet that are not blank, with no meaning given to them yet.
 *
 * @param name the file and any sheet, for messages
 * @param separator what stood between the cells, or {@link #WORKBOOK}
 * @param notes what was assumed in reading, a sentence each
 */
public record Grid(String name, List<GridRow> rows, char separator, List<String> notes) {
    static final char WORKBOOK = 0;
    /** So many rows at the top are enough to tell a table's form. */
    static final int SAMPLE_ROWS = 200;

    public String place(GridRow row, String column) {
        return place(row) + ", column " + Hints.quote(column);
    }

    public String place(GridRow row) {
        return name + ", row " + row.number();
    }

    List<GridRow> top() {
        return rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
    }

    /** The value that most rows at the top share; of two, the larger. */
    int usual(ToIntFunction<GridRow> count) {
        Map<Integer, Long> frequency =
                top().stream().collect(Collectors.groupingBy(count::applyAsInt, Collectors.counting()));
        return frequency.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
