package org.hullbound.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.table.DecimalMark;

/**
 * Tells each column's decimal mark. Most cells can be read in only one way, and so settle how to read one like 1,234.
 * The column's own cells are asked first, then the whole table, and last the custom that goes with its separator.
 */
public final class DecimalMarks {
    private final Grid grid;
    private final List<GridRow> rows;
    private final Optional<DecimalMark> stated;
    private final Map<Integer, Evidence> evidence = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    public DecimalMarks(Grid grid, List<GridRow> rows, Optional<DecimalMark> stated) {
        this.grid = grid;
        this.rows = rows;
        this.stated = stated;
    }

    public DecimalMark of(int position, String column) {
        return stated.orElseGet(() -> infer(position, column));
    }

    /** What {@link #of} has had to assume so far. */
    public List<String> notes() {
        return notes;
    }

    private DecimalMark infer(int position, String column) {
        Evidence own = evidence(position);
        if (own.points() + own.commas() > 0 || own.doubtful().isEmpty()) {
            return own.commas() > own.points() ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        GridRow row = own.doubtful().get();
        String cell = row.cell(position);
        DecimalMark inCell = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        if (inCell == DecimalMark.POINT && grid.separator() == ',' && !anyColumn(Evidence::commas)) {
            return inCell;
        }
        boolean points = anyColumn(Evidence::points);
        boolean shown = points != anyColumn(Evidence::commas);
        DecimalMark customary = grid.separator() == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
        if (!shown && (points || inCell != customary)) {
            throw new InvalidInputException(
                    grid.place(row, column) + ": " + Hints.quote(cell)
                            + " may be a decimal fraction or a number of thousands, and no other cell tells which.",
                    "State the decimal mark (in training, --decimal point or --decimal comma), or save the table with commas"
                            + " between cells, decimal points and no thousands separators.");
        }
        DecimalMark mark = shown ? (points ? DecimalMark.POINT : DecimalMark.COMMA) : customary;
        if (!shown || mark != inCell) {
            notes.add("In column " + Hints.quote(column) + ", " + Hints.quote(cell) + " is read as "
                    + Numbers.format(row.number(position, mark)) + ".");
        }
        return mark;
    }

    private boolean anyColumn(ToIntFunction<Evidence> count) {
        return IntStream.range(0, rows.get(0).width()).anyMatch(position -> count.applyAsInt(evidence(position)) > 0);
    }

    private Evidence evidence(int position) {
        return evidence.computeIfAbsent(position, this::gather);
    }

    private Evidence gather(int position) {
        int points = 0;
        int commas = 0;
        GridRow doubtful = null;
        for (GridRow row : rows) {
            double withPoint = row.number(position, DecimalMark.POINT);
            double withComma = row.number(position, DecimalMark.COMMA);
            if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
                points += Double.isNaN(withComma) ? 1 : 0;
                commas += Double.isNaN(withPoint) ? 1 : 0;
            } else if (doubtful == null && Double.compare(withPoint, withComma) != 0) {
                doubtful = row;
            }
        }
        return new Evidence(points, commas, Optional.ofNullable(doubtful));
    }

    /** How many cells can only have a point, how many only a comma, and the first row whose cell may have either. */
    private record Evidence(int points, int commas, Optional<GridRow> doubtful) {}
}
