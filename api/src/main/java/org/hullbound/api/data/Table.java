package org.hullbound.api.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An immutable table of finite numbers, with a name for each column. */
public final class Table {
    private final List<String> columns;
    private final double[][] rows;

    private Table(List<String> columns, double[][] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** The rows are copied. */
    public static Table of(List<String> columns, List<double[]> rows) {
        if (new HashSet<>(columns).size() < columns.size()) {
            throw new InvalidInputException(
                    "A name occurs twice among the columns " + columns + ".", "Give each column a name of its own.");
        }
        double[][] copy = rows.stream().map(double[]::clone).toArray(double[][]::new);
        for (int r = 0; r < copy.length; r++) {
            if (copy[r].length != columns.size() || !Arrays.stream(copy[r]).allMatch(Double::isFinite)) {
                throw new InvalidInputException(
                        "rows[" + r + "] is " + Arrays.toString(copy[r]) + ".",
                        "Give one finite number for each of the columns " + columns + ".");
            }
        }
        return new Table(List.copyOf(columns), copy);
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
        return columns;
    }

    public int rowCount() {
        return rows.length;
    }

    public double get(int row, int column) {
        return rows[row][column];
    }

    /** A copy of the column that {@link #indexOf} finds. */
    public double[] column(String name) {
        int column = indexOf(columns, name);
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }

    /** A copy of the rows. */
    public List<double[]> rows() {
        return Arrays.stream(rows).map(double[]::clone).toList();
    }

    /** The named columns, in the given order. */
    public Table select(List<String> names) {
        int[] chosen = names.stream().mapToInt(name -> indexOf(columns, name)).toArray();
        return of(
                Arrays.stream(chosen).mapToObj(columns::get).toList(),
                Arrays.stream(rows)
                        .map(row ->
                                Arrays.stream(chosen).mapToDouble(c -> row[c]).toArray())
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that && columns.equals(that.columns) && Arrays.deepEquals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * columns.hashCode() + Arrays.deepHashCode(rows);
    }

    @Override
    public String toString() {
        return "Table[" + rows.length + " rows of " + columns + "]";
    }
}
