package org.hullbound.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.table.CellNumbers;
import org.hullbound.formats.internal.table.DecimalMarks;
import org.hullbound.formats.internal.table.Grid;
import org.hullbound.formats.internal.table.GridRow;
import org.hullbound.formats.internal.table.Layout;
import org.hullbound.formats.internal.table.Totals;

/** The header and the cells of a table's file. Immutable. */
public final class TableFile {
    private final Grid grid;
    private final Layout layout;
    private final TableOptions options;

    TableFile(Grid grid, TableOptions options) {
        this.grid = grid;
        this.layout = new Layout(grid, options.knownColumn());
        this.options = options;
    }

    /** The names in the header. An unnamed index column is not among them. */
    public List<String> columns() {
        return layout.names();
    }

    /** The name in the header that {@link Table#indexOf} finds for a name as a user typed it. */
    public String column(String name) {
        return columns().get(indexOf(name));
    }

    /** A column's cells as text, one for each row. */
    public List<String> text(String column) {
        int position = layout.position(indexOf(column));
        return layout.rows().stream().map(row -> row.cell(position)).toList();
    }

    /** The named columns, in this order. A cell of theirs that is not a number is an error, as is a last row of sums. */
    public Table numbers(List<String> columns) {
        CompleteRows rows = completeRows(columns);
        if (!rows.faults().isEmpty()) {
            throw new InvalidInputException(rows.faults().get(0), "Correct the row, or remove it.");
        }
        return rows.table();
    }

    /** The named columns, in this order, without the rows that {@link #numbers} would refuse. */
    public CompleteRows completeRows(List<String> columns) {
        return SizeLimits.withinHeap(
                grid.name(), () -> convert(columns.stream().map(this::column).toList()));
    }

    private CompleteRows convert(List<String> names) {
        int[] positions =
                names.stream().mapToInt(name -> layout.position(indexOf(name))).toArray();
        DecimalMarks marks = new DecimalMarks(grid, layout.rows(), options.decimalMark());
        List<DecimalMark> markOf = IntStream.range(0, positions.length)
                .mapToObj(c -> marks.of(positions[c], names.get(c)))
                .toList();
        List<double[]> complete = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        boolean[] hasNumber = new boolean[positions.length];
        long lastRow = layout.rows().get(layout.rows().size() - 1).number();
        for (GridRow row : layout.rows()) {
            double[] values = new double[positions.length];
            Optional<String> fault = layout.misfit(row);
            for (int c = 0; c < positions.length; c++) {
                values[c] = row.number(positions[c], markOf.get(c));
                hasNumber[c] |= !Double.isNaN(values[c]);
                if (Double.isNaN(values[c]) && fault.isEmpty()) {
                    fault = Optional.of(
                            grid.place(row, names.get(c)) + ": " + notANumber(row.cell(positions[c]), markOf.get(c)));
                }
            }
            if (fault.isEmpty() && row.number() == lastRow && Totals.areSumsOf(values, complete)) {
                fault = Optional.of(
                        grid.place(row) + ": This row holds the sums of the rows above it, and so is no data.");
            }
            fault.ifPresentOrElse(faults::add, () -> complete.add(values));
        }
        for (int c = 0; c < positions.length; c++) {
            GridRow first = layout.rows().get(0);
            if (!hasNumber[c] && layout.misfit(first).isEmpty()) {
                throw new InvalidInputException(
                        grid.place(first, names.get(c)) + ": " + notANumber(first.cell(positions[c]), markOf.get(c))
                                + " No cell of this column holds a number.",
                        "Leave the column out, or fill it with plain numbers, with no units or symbols.");
            }
        }
        List<String> notes = Stream.of(grid.notes(), layout.notes(), marks.notes())
                .flatMap(List::stream)
                .toList();
        return new CompleteRows(Table.of(names, complete), faults, notes);
    }

    private static String notANumber(String cell, DecimalMark mark) {
        if (cell.isEmpty()) {
            return "The cell is empty.";
        }
        if (cell.equals(GridRow.UNCALCULATED)) {
            return "The formula has no value until a spreadsheet program opens and saves the file.";
        }
        return Hints.quote(cell)
                + (CellNumbers.isNumber(cell)
                        ? " does not have the column's decimal " + mark.name().toLowerCase(Locale.ROOT) + "."
                        : " is not a number.");
    }

    private int indexOf(String name) {
        int index;
        try {
            index = Table.indexOf(columns(), name);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    grid.name() + ": " + e.fault(), Hints.didYouMean(name, columns()) + Hints.printable(e.remedy()), e);
        }
        if (columns().lastIndexOf(columns().get(index)) != index) {
            throw new InvalidInputException(
                    grid.name() + ": Two columns are named " + Hints.quote(name) + ".", "Rename one of them.");
        }
        return index;
    }
}
