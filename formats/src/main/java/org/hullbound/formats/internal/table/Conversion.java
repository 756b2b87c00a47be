package org.hullbound.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.formats.table.CompleteRows;
import org.hullbound.formats.table.DecimalMark;

/** Turns some columns of a grid into a table, and sets aside the rows that lack a value in any of them. */
public final class Conversion {
    /** What may be made of a column's text. */
    public enum Reading {
        /** Numbers, or true and false. */
        NUMBERS,
        /** Categories too, where the cells leave no doubt. */
        ANY,
        CATEGORIES
    }

    private record Source(String name, int position, ParsedColumn cells) {}

    private final Grid grid;
    private final Layout layout;
    private final List<GridRow> rows;
    private final DecimalMarks marks;
    private final List<Source> sources = new ArrayList<>();

    public Conversion(Grid grid, Layout layout, Optional<DecimalMark> statedMark) {
        this.grid = grid;
        this.layout = layout;
        this.rows = layout.rows();
        this.marks = new DecimalMarks(grid, rows, statedMark);
    }

    public void add(String name, int position, Reading reading) {
        Source source = new Source(name, position, parse(name, position, reading));
        if (IntStream.range(0, rows.size()).noneMatch(source.cells()::hasValue)
                && layout.misfit(rows.get(0)).isEmpty()) {
            throw new InvalidInputException(
                    fault(source, 0) + " No cell of this column holds a number.",
                    "Leave the column out, or fill it with plain numbers, with no units or symbols.");
        }
        sources.add(source);
    }

    public CompleteRows finish() {
        BitSet complete = new BitSet();
        for (int r = 0; r < rows.size(); r++) {
            complete.set(r, layout.misfit(rows.get(r)).isEmpty() && gap(r).isEmpty());
        }
        if (complete.get(rows.size() - 1) && endsInSums(complete.stream().toArray())) {
            complete.clear(rows.size() - 1);
        }
        int[] kept = complete.stream().toArray();
        TableBuilder table = Table.builder(kept.length);
        List<String> notes = new ArrayList<>(grid.notes());
        notes.addAll(layout.notes());
        notes.addAll(marks.notes());
        sources.forEach(source -> notes.addAll(source.cells().addTo(table, kept)));
        complete.flip(0, rows.size());
        try {
            return new CompleteRows(table.build(), new Faults(complete.stream().toArray(), this::fault), notes);
        } catch (InvalidInputException clash) {
            throw clash.at(grid.name());
        }
    }

    private ParsedColumn parse(String name, int position, Reading reading) {
        if (reading == Reading.CATEGORIES) {
            return new CategoryColumn(grid, rows, position, name, true);
        }
        ColumnSurvey survey = new ColumnSurvey(grid, rows, position, name);
        if (survey.holdsBooleans()) {
            return new BooleanColumn(rows, position, name);
        }
        if (reading == Reading.ANY && survey.holdsText()) {
            survey.requirePlainCategories();
            return new CategoryColumn(grid, rows, position, name, false);
        }
        return new NumberColumn(rows, position, name, marks.of(position, name));
    }

    private boolean endsInSums(int[] complete) {
        return Totals.endInSums(sources.stream()
                .map(Source::cells)
                .filter(NumberColumn.class::isInstance)
                .map(NumberColumn.class::cast)
                .map(column ->
                        Arrays.stream(complete).mapToDouble(column::value).toArray())
                .iterator());
    }

    /** The first column with no value in a row. */
    private Optional<Source> gap(int row) {
        for (Source source : sources) {
            if (!source.cells().hasValue(row)) {
                return Optional.of(source);
            }
        }
        return Optional.empty();
    }

    private String fault(int row) {
        return layout.misfit(rows.get(row))
                .or(() -> gap(row).map(source -> fault(source, row)))
                .orElseGet(() -> grid.place(rows.get(row))
                        + ": This row holds the sums of the rows above it, and so is no data.");
    }

    private String fault(Source source, int row) {
        String cell = rows.get(row).cell(source.position());
        return grid.place(rows.get(row), source.name()) + ": "
                + switch (cell) {
                    case "" -> "The cell is empty.";
                    case GridRow.UNCALCULATED ->
                        "The formula has no value until a spreadsheet program opens and saves the file.";
                    default -> source.cells().fault(cell);
                };
    }
}
