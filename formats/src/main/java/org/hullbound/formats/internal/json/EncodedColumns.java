package org.hullbound.formats.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Categorical;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.table.TableFile;

/** Reads a predictor's inputs from a table, in which one column of text may stand for all those of a categorical. */
final class EncodedColumns {
    private EncodedColumns() {}

    /** The inputs' names, with that of its categorical in the place of each one-hot input. */
    static List<String> asText(List<String> names, List<Categorical> categoricals) {
        List<String> columns = new ArrayList<>(names);
        categoricals.forEach(text -> text.inputs().forEach(input -> columns.set(input, text.name())));
        return columns;
    }

    /**
     * The points of the table's rows.
     *
     * @param columns for each input, its column. One variable may feed two inputs, so a column may be wanted twice
     * @param asText the categoricals that the table holds as text
     */
    static List<double[]> points(TableFile file, List<String> columns, List<Categorical> asText) {
        String[] encoded = columns.stream().map(file::column).toArray(String[]::new);
        List<String> distinct = Arrays.stream(encoded).distinct().toList();
        List<String> textColumns =
                asText.stream().map(text -> encoded[text.inputs().get(0)]).toList();
        Table table = file.withCategorical(textColumns).numbers(distinct);
        for (Categorical text : asText) {
            for (int k = 0; k < text.inputs().size(); k++) {
                encoded[text.inputs().get(k)] += "=" + text.categories().get(k);
            }
        }
        List<String> unknown = new ArrayList<>(table.columns());
        unknown.removeAll(Arrays.asList(encoded));
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                    "The table has rows with " + Hints.quote(unknown.get(0))
                            + ", a category that the network does not know.",
                    "Correct those rows, or remove them.");
        }
        // A category with no row has no column, and is 0 throughout.
        int[] positions =
                Arrays.stream(encoded).mapToInt(table.columns()::indexOf).toArray();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Arrays.stream(positions)
                        .mapToDouble(c -> c < 0 ? 0 : table.get(row, c))
                        .toArray())
                .toList();
    }
}
