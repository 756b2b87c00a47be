package org.hullbound.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.table.DecimalMark;

/** A column of numbers with one decimal mark. */
final class NumberColumn implements ParsedColumn {
    private final String name;
    private final DecimalMark mark;
    private final double[] values;

    NumberColumn(List<GridRow> rows, int position, String name, DecimalMark mark) {
        this.name = name;
        this.mark = mark;
        this.values =
                rows.stream().mapToDouble(row -> row.number(position, mark)).toArray();
    }

    double value(int row) {
        return values[row];
    }

    @Override
    public boolean hasValue(int row) {
        return !Double.isNaN(values[row]);
    }

    @Override
    public String fault(String cell) {
        return Hints.quote(cell)
                + (CellNumbers.isNumber(cell)
                        ? " does not have the column's decimal " + mark.name().toLowerCase(Locale.ROOT) + "."
                        : " is not a number.");
    }

    @Override
    public List<String> addTo(TableBuilder table, int[] rows) {
        table.numbers(
                name,
                rows.length == values.length
                        ? values
                        : Arrays.stream(rows).mapToDouble(this::value).toArray());
        return List.of();
    }
}
