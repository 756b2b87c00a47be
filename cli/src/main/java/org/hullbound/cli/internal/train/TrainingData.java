package org.hullbound.cli.internal.train;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.cli.internal.text.JsonText;

/**
 * A user's table, ready to learn from. Names are spelled as in its header.
 *
 * @param table the inputs, then the target
 * @param notes what was left out or assumed in reading
 */
record TrainingData(Path file, Table table, String target, List<String> context, int skippedRows, List<String> notes) {
    List<String> inputs() {
        return table.columns().subList(0, table.columns().size() - 1);
    }

    /** Does work on the table, putting the file's name in front of what it finds wrong. */
    <T> T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException invalid) {
            throw invalid.at(file.toString());
        }
    }

    JsonText describeIn(JsonText json) {
        return json.put("target", target)
                .put("inputs", inputs())
                .put("context", context)
                .put("rows", table.rowCount())
                .put("skippedRows", skippedRows);
    }
}
