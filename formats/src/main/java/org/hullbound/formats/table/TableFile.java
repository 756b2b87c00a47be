package org.hullbound.formats.table;

import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.table.ColumnSurvey;
import org.hullbound.formats.internal.table.Conversion;
import org.hullbound.formats.internal.table.Conversion.Reading;
import org.hullbound.formats.internal.table.Grid;
import org.hullbound.formats.internal.table.Layout;

/** The header and the cells of a table's file. Immutable. */
public final class TableFile {
    private final Grid grid;
    private final Layout layout;
    private final TableOptions options;
    private final List<String> categorical;

    TableFile(Grid grid, TableOptions options) {
        this(grid, new Layout(grid, options.knownColumn()), options, List.of());
    }

    private TableFile(Grid grid, Layout layout, TableOptions options, List<String> categorical) {
        this.grid = grid;
        this.layout = layout;
        this.options = options;
        this.categorical = categorical;
    }

    /** The names in the header. An unnamed index column is not among them. */
    public List<String> columns() {
        return layout.names();
    }

    /** The name in the header that {@link Table#indexOf} finds for a name as a user typed it. */
    public String column(String name) {
        return columns().get(indexOf(name));
    }

    /** The same file, with these columns read as categories whatever they hold, such as the numbers of machines. */
    public TableFile withCategorical(List<String> columns) {
        return new TableFile(
                grid, layout, options, columns.stream().map(this::column).toList());
    }

    /** A column's cells as text, one for each row. */
    public List<String> text(String column) {
        int position = layout.position(indexOf(column));
        return layout.rows().stream().map(row -> row.cell(position)).toList();
    }

    /**
     * The named columns, in this order, with true and false as 1 and 0. Any other cell of theirs that is not a number
     * is an error, as is a last row of sums.
     */
    public Table numbers(List<String> columns) {
        return whole(completeRows(columns));
    }

    /** The named columns, in this order, without the rows that {@link #numbers} would refuse. */
    public CompleteRows completeRows(List<String> columns) {
        return convert(columns, List.of());
    }

    /** The inputs and then the target, as {@link #completeRows} gives them, but with inputs of text one-hot encoded. */
    public CompleteRows trainingRows(List<String> inputs, String target) {
        String name = column(target);
        int position = layout.position(indexOf(name));
        if (categorical.contains(name) || new ColumnSurvey(grid, layout.rows(), position, name).holdsText()) {
            throw new InvalidInputException(
                    grid.name() + ": The target " + Hints.quote(name) + " holds text, such as "
                            + Hints.quote(
                                    layout.rows().get(layout.rows().size() / 2).cell(position))
                            + ", and a network predicts a number.",
                    "Fill it with plain numbers, with no units or symbols, or with true and false for one category.");
        }
        return convert(Stream.concat(inputs.stream(), Stream.of(target)).toList(), inputs);
    }

    static Table whole(CompleteRows rows) {
        if (!rows.faults().isEmpty()) {
            throw new InvalidInputException(rows.faults().get(0), "Correct the row, or remove it.");
        }
        return rows.table();
    }

    private CompleteRows convert(List<String> columns, List<String> mayHoldText) {
        return SizeLimits.withinHeap(grid.name(), () -> {
            Conversion conversion = new Conversion(grid, layout, options.decimalMark());
            for (String typed : columns) {
                String name = column(typed);
                Reading unstated = mayHoldText.contains(typed) ? Reading.ANY : Reading.NUMBERS;
                conversion.add(
                        name,
                        layout.position(indexOf(name)),
                        categorical.contains(name) ? Reading.CATEGORIES : unstated);
            }
            return conversion.finish();
        });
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
