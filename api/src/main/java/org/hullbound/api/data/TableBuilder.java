package org.hullbound.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;

/** Builds a {@link Table} column by column. The values are copied. */
public final class TableBuilder {
    private final int rowCount;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<Categorical> categoricals = new ArrayList<>();

    TableBuilder(int rowCount) {
        this.rowCount = rowCount;
    }

    public TableBuilder numbers(String name, double... values) {
        requireFull(name, values.length);
        double[] copy = values.clone();
        if (!Arrays.stream(copy).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "Column '" + name + "' holds a number that is not finite.", "Leave out the rows with no value.");
        }
        columns.add(new Table.Column(name, false, row -> copy[row]));
        return this;
    }

    /** Adds a column of 1 for true and 0 for false. */
    public TableBuilder booleans(String name, boolean... values) {
        requireFull(name, values.length);
        boolean[] copy = values.clone();
        columns.add(new Table.Column(name, true, row -> copy[row] ? 1 : 0));
        return this;
    }

    /**
     * One-hot encodes text: adds the column {@code name=category} for each category, in sorted order. Together they
     * take the memory of one column.
     */
    public TableBuilder categories(String name, List<String> values) {
        requireFull(name, values.size());
        List<String> categories = values.stream().distinct().sorted().toList();
        int[] codes = values.stream()
                .mapToInt(value -> Collections.binarySearch(categories, value))
                .toArray();
        List<Integer> positions = IntStream.range(columns.size(), columns.size() + categories.size())
                .boxed()
                .toList();
        categoricals.add(new Categorical(name, categories, positions));
        for (int k = 0; k < categories.size(); k++) {
            int code = k;
            columns.add(new Table.Column(name + "=" + categories.get(k), true, row -> codes[row] == code ? 1 : 0));
        }
        return this;
    }

    public Table build() {
        return new Table(rowCount, columns, categoricals);
    }

    private void requireFull(String name, int count) {
        if (count != rowCount) {
            throw new InvalidInputException(
                    "Column '" + name + "' has " + count + " values for " + rowCount + " rows.",
                    "Give one value for each row.");
        }
    }
}
