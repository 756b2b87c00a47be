package org.hullbound.formats.internal.json;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;

/** Reads the points of a problem's trust regions. Copies of a surrogate share one reading of their table. */
final class TrustRegions {
    private record Selection(Path table, List<String> columns) {}

    private final Map<Selection, List<double[]>> read = new HashMap<>();

    /** Columns are found by the network's input names. A table that lacks those may have the variables' names. */
    List<double[]> points(Path table, Surrogate surrogate) {
        Selection byInputs = new Selection(table, surrogate.network().inputNames());
        Selection byVariables = new Selection(
                table, surrogate.inputs().stream().map(Variable::name).toList());
        boolean useVariables = byInputs.columns().isEmpty()
                || (!read.containsKey(byInputs) && !exists(byInputs) && exists(byVariables));
        return read.computeIfAbsent(useVariables ? byVariables : byInputs, TrustRegions::rows);
    }

    private static boolean exists(Selection wanted) {
        try {
            TableFile table = Tables.open(
                    wanted.table(),
                    TableOptions.defaults().withKnownColumn(wanted.columns().get(0)));
            wanted.columns().forEach(table::column);
            return true;
        } catch (InvalidInputException missing) {
            return false;
        }
    }

    /** One variable may feed two inputs, so a column may be wanted twice. */
    private static List<double[]> rows(Selection wanted) {
        List<String> distinct = wanted.columns().stream().distinct().toList();
        int[] positions = wanted.columns().stream().mapToInt(distinct::indexOf).toArray();
        return Tables.read(wanted.table(), distinct).rows().stream()
                .map(row -> Arrays.stream(positions).mapToDouble(c -> row[c]).toArray())
                .toList();
    }
}
