package org.hullbound.api.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of finite numbers, with a name for each column. True and false are 1 and 0, and text is one-hot
 * encoded: see {@link TableBuilder}.
 */
public final class Table {
    record Column(String name, boolean isBoolean, IntToDoubleFunction cells) {}

    private final int rowCount;
    private final Column[] columns;
    private final List<String> names;
    private final List<Categorical> categoricals;

    Table(int rowCount, List<Column> columns, List<Categorical> categoricals) {
        this.rowCount = rowCount;
        this.columns = columns.toArray(Column[]::new);
        this.names = columns.stream().map(Column::name).toList();
        this.categoricals = List.copyOf(categoricals);
        if (new HashSet<>(names).size() < names.size()) {
            throw new InvalidInputException(
                    "A name occurs twice among the columns " + names + ".", "Give each column a name of its own.");
        }
    }

    public static TableBuilder builder(int rowCount) {
        return new TableBuilder(rowCount);
    }

    /** The rows are copied. */
    public static Table of(List<String> columns, List<double[]> rows) {
        double[][] all = rows.toArray(double[][]::new);
        for (int r = 0; r < all.length; r++) {
            if (all[r].length != columns.size() || !Arrays.stream(all[r]).allMatch(Double::isFinite)) {
                throw new InvalidInputException(
                        "rows[" + r + "] is " + Arrays.toString(all[r]) + ".",
                        "Give one finite number for each of the columns " + columns + ".");
            }
        }
        TableBuilder table = builder(all.length);
        IntStream.range(0, columns.size())
                .forEach(c -> table.numbers(
                        columns.get(c),
                        Arrays.stream(all).mapToDouble(row -> row[c]).toArray()));
        return table.build();
    }

    /**
     * The position of a name among column names. An exact match wins; otherwise letter case and surrounding spaces do
     * not count.
     */
    public static int indexOf(List<String> columns, String name) {
        int exact = columns.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int[] similar = IntStream.range(0, columns.size())
                .filter(c -> comparable(columns.get(c)).equalsIgnoreCase(comparable(name)))
                .toArray();
        if (similar.length != 1) {
            throw new InvalidInputException(
                    (similar.length == 0 ? "There is no column '" : "Several columns are named like '") + name + "'.",
                    columns.stream().collect(Collectors.joining("', '", "Use one of '", "'.")));
        }
        return similar[0];
    }

    /** An accent may be typed as part of its letter or after it. */
    private static String comparable(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    public List<String> columns() {
        return names;
    }

    /** The columns of text. Their {@link Categorical#inputs} are positions among the {@link #columns}. */
    public List<Categorical> categoricals() {
        return categoricals;
    }

    /** Whether a column's 1 and 0 stand for true and false, as those of a category do. */
    public boolean isBoolean(int column) {
        return columns[column].isBoolean();
    }

    public int rowCount() {
        return rowCount;
    }

    public double get(int row, int column) {
        return columns[column].cells().applyAsDouble(row);
    }

    /** A copy of the column that {@link #indexOf} finds. */
    public double[] column(String name) {
        return values(indexOf(names, name));
    }

    /** A copy of the rows. */
    public List<double[]> rows() {
        return IntStream.range(0, rowCount)
                .mapToObj(r -> IntStream.range(0, columns.length)
                        .mapToDouble(c -> get(r, c))
                        .toArray())
                .toList();
    }

    /** The named columns, in the given order. A categorical stays one where all its columns are named. */
    public Table select(List<String> chosenNames) {
        List<Integer> chosen =
                chosenNames.stream().map(name -> indexOf(names, name)).toList();
        return new Table(
                rowCount,
                chosen.stream().map(c -> columns[c]).toList(),
                categoricals.stream()
                        .filter(text -> chosen.containsAll(text.inputs()))
                        .map(text -> new Categorical(
                                text.name(),
                                text.categories(),
                                text.inputs().stream().map(chosen::indexOf).toList()))
                        .toList());
    }

    private double[] values(int column) {
        return IntStream.range(0, rowCount).mapToDouble(columns[column].cells()).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that
                && rowCount == that.rowCount
                && names.equals(that.names)
                && categoricals.equals(that.categoricals)
                && IntStream.range(0, columns.length)
                        .allMatch(c -> isBoolean(c) == that.isBoolean(c) && Arrays.equals(values(c), that.values(c)));
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, columns.length)
                .reduce(names.hashCode(), (hash, c) -> 31 * hash + Arrays.hashCode(values(c)));
    }

    @Override
    public String toString() {
        return "Table[" + rowCount + " rows of " + names + "]";
    }
}
