package org.hullbound.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;

/** Finds a grid's header, the columns that it names, and the rows below it. */
public final class Layout {
    /** What pandas calls a column that had no name when it was read. */
    private static final Pattern PLACEHOLDER = Pattern.compile("Unnamed: \\d+");

    private final Grid grid;
    private final List<GridRow> rows;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private final BitSet accountedFor = new BitSet();
    private final List<String> notes = new ArrayList<>();

    public Layout(Grid grid, Optional<String> knownColumn) {
        this.grid = grid;
        if (grid.rows().isEmpty()) {
            throw new InvalidInputException(
                    grid.name() + ": The table is empty.", "Check that it is the right file, and whole.");
        }
        GridRow header = knownColumn.flatMap(this::headerWith).orElseGet(this::headerAboveNumbers);
        int above = (int) grid.top().stream()
                .takeWhile(row -> row.number() < header.number())
                .count();
        this.rows = grid.rows().subList(above + 1, grid.rows().size());
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    grid.place(header) + ": No rows follow the header.", "Check that the file is whole.");
        }
        if (above > 0) {
            notes.add("Row " + header.number() + " is the header, and what stands above it is left out.");
        }
        assignColumns(header);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** Where in a row the named column at this index lies. */
    public int position(int column) {
        return positions.get(column);
    }

    public List<GridRow> rows() {
        return rows;
    }

    public List<String> notes() {
        return notes;
    }

    /** A row of text with too few or too many cells cannot be trusted, since any of them may have moved. */
    public Optional<String> misfit(GridRow row) {
        if (grid.separator() == Grid.WORKBOOK) {
            return Optional.empty();
        }
        for (int column = 0; column < names.size(); column++) {
            if (positions.get(column) >= row.width()) {
                return Optional.of(grid.place(row, names.get(column)) + ": The row ends before this column.");
            }
        }
        for (int position = 0; position < row.width(); position++) {
            if (!accountedFor.get(position) && !row.cell(position).isEmpty()) {
                return Optional.of(
                        grid.place(row) + ", column " + (position + 1) + ": " + Hints.quote(row.cell(position))
                                + " has no name above it. A separator may be inside a cell that lacks quotes.");
            }
        }
        return Optional.empty();
    }

    private Optional<GridRow> headerWith(String column) {
        return widest(grid.top().stream().filter(row -> row.names(column) && row.numberCount() < row.filledCount()));
    }

    /** The last full row of words before the numbers begin. */
    private GridRow headerAboveNumbers() {
        int numbers = grid.usual(GridRow::numberCount);
        if (numbers == 0) {
            return widest(grid.top().stream()).orElseThrow();
        }
        List<GridRow> before = new ArrayList<>(grid.top().stream()
                .takeWhile(row -> row.numberCount() < numbers)
                .toList());
        Collections.reverse(before);
        int width = grid.usual(GridRow::filledCount);
        return before.stream()
                .filter(row -> row.numberCount() == 0 && row.filledCount() >= width - 1)
                .findFirst()
                .map(this::aboveUnits)
                .or(() -> widest(before.stream()))
                .orElseThrow(() -> new InvalidInputException(
                        grid.place(grid.rows().get(0)) + ": The table starts with numbers, and has no header.",
                        "Add a first row that names the columns."));
    }

    /** Of two like rows of words, the lower holds units, unless the upper repeats itself as the names of groups do. */
    private GridRow aboveUnits(GridRow words) {
        return grid.top().stream()
                .filter(row -> row.number() == words.number() - 1 && row.numberCount() == 0)
                .filter(row -> row.filledCount() >= Math.max(2, words.filledCount()) && !row.repeatsItself())
                .findFirst()
                .orElse(words);
    }

    /** Of equally wide rows, the first. */
    private static Optional<GridRow> widest(Stream<GridRow> rows) {
        return rows.reduce((best, row) -> row.filledCount() > best.filledCount() ? row : best);
    }

    private void assignColumns(GridRow header) {
        List<String> cells = new ArrayList<>(header.cells());
        // R writes no header cell at all above its row numbers.
        if (cells.size() > 1
                && countsRows(0)
                && rows.stream().allMatch(row -> row.filledCount() == header.width() + 1)
                && grid.separator() != Grid.WORKBOOK) {
            cells.add(0, "");
        }
        int width = Math.max(
                cells.size(), rows.stream().mapToInt(GridRow::width).max().orElse(0));
        for (int position = 0; position < width; position++) {
            String name = position < cells.size() ? cells.get(position) : "";
            if (!name.isEmpty() && !PLACEHOLDER.matcher(name).matches()) {
                names.add(name);
                positions.add(position);
                accountedFor.set(position);
            } else if (hasContent(position)) {
                boolean index = names.isEmpty() || (position < cells.size() && countsRows(position));
                if (index || !name.isEmpty() || grid.separator() == Grid.WORKBOOK) {
                    notes.add("Column " + (position + 1) + " has no name"
                            + (index ? ", so it is taken for a row index" : "") + " and is left out.");
                    accountedFor.set(position);
                }
            }
        }
    }

    private boolean hasContent(int position) {
        return rows.stream().anyMatch(row -> !row.cell(position).isEmpty());
    }

    private boolean countsRows(int position) {
        int first = rows.get(0).cell(position).equals("0") ? 0 : 1;
        return IntStream.range(0, rows.size())
                .allMatch(r -> rows.get(r).cell(position).equals(Integer.toString(first + r)));
    }
}
