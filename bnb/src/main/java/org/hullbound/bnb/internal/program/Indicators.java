package org.hullbound.bnb.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;

/**
 * The columns that say on which side of a threshold another column is. An LP cannot tell {@code x <= t} from
 * {@code x > t} by {@code x}, so whatever rests on the difference is said between the indicators.
 */
final class Indicators {
    private record Indicator(int column, int of, double threshold) {}

    private final List<Indicator> all = new ArrayList<>();
    private final Map<Integer, NavigableMap<Double, Integer>> byColumn = new HashMap<>();
    private int tied;

    void add(int indicator, int column, double threshold) {
        all.add(new Indicator(indicator, column, threshold + 0.0));
    }

    void addAll(Indicators other) {
        all.addAll(other.all);
        other.byColumn.forEach((column, known) -> byColumn.put(column, new TreeMap<>(known)));
        tied = other.tied;
    }

    boolean anyOfContinuous(LinearProgram program) {
        return all.stream().anyMatch(indicator -> !program.isInteger(indicator.of()));
    }

    /** Ties those that one encoder has just added to those of the earlier ones, and to the model's switches. */
    void tieLatest(LinearProgram program, int firstOwnColumn) {
        Map<Integer, NavigableMap<Double, Integer>> latest = new LinkedHashMap<>();
        for (Indicator next : all.subList(tied, all.size())) {
            latest.computeIfAbsent(next.of(), unused -> new TreeMap<>()).put(next.threshold(), next.column());
        }
        tied = all.size();
        latest.forEach((column, added) -> {
            NavigableMap<Double, Integer> earlier = byColumn.computeIfAbsent(column, unused -> new TreeMap<>());
            added.forEach((threshold, indicator) -> {
                Map.Entry<Double, Integer> below = earlier.floorEntry(threshold);
                Map.Entry<Double, Integer> above = earlier.ceilingEntry(threshold);
                if (below != null) {
                    addImplication(program, below.getValue(), 1, indicator, 1);
                }
                if (above != null) {
                    addImplication(program, above.getValue(), 0, indicator, 0);
                }
            });
            earlier.putAll(added);
            for (Row row : List.copyOf(program.rowsOf(column))) {
                int own = row.column(0) == column ? 0 : 1;
                if (row.size() == 2 && row.column(1 - own) < firstOwnColumn && isBinary(program, row.column(1 - own))) {
                    tieToSwitch(program, row, own, added);
                }
            }
        });
    }

    /** Where {@code x <= 10 * on}, being off must put {@code x} below a threshold of 1e-35 too. */
    private static void tieToSwitch(LinearProgram program, Row row, int own, NavigableMap<Double, Integer> indicators) {
        for (int state = 0; state <= 1; state++) {
            double one = (row.lower() - state * row.coefficient(1 - own)) / row.coefficient(own) + 0.0;
            double other = (row.upper() - state * row.coefficient(1 - own)) / row.coefficient(own) + 0.0;
            // An integer's thresholds are whole, and the division may have left its bound just beside one.
            double margin = program.isInteger(row.column(own)) ? Tolerances.FEASIBILITY : 0;
            Map.Entry<Double, Integer> passed = indicators.lowerEntry(Math.min(one, other) - margin);
            Map.Entry<Double, Integer> unreached = indicators.ceilingEntry(Math.max(one, other));
            if (passed != null) {
                addImplication(program, row.column(1 - own), state, passed.getValue(), 0);
            }
            if (unreached != null) {
                addImplication(program, row.column(1 - own), state, unreached.getValue(), 1);
            }
        }
    }

    private static boolean isBinary(LinearProgram program, int column) {
        return program.isInteger(column) && program.lower(column) >= 0 && program.upper(column) <= 1;
    }

    private static void addImplication(LinearProgram program, int cause, int state, int effect, int value) {
        program.addRow(
                program.name(effect) + "_by_" + program.name(cause) + "_"
                        + program.rowsOf(effect).size(),
                Row.builder()
                        .add(cause, 2 * state - 1)
                        .add(effect, 1 - 2 * value)
                        .atMost(state - value));
    }

    /** Moves each column that round-off has left on the wrong side of a threshold to the side that its indicator says. */
    void snap(LinearProgram program, double[] point) {
        for (Indicator indicator : all) {
            double value = point[indicator.of()];
            double snapped = value;
            if (program.isInteger(indicator.of())) {
                snapped = Math.rint(value);
            } else if (point[indicator.column()] > 1 - Tolerances.FEASIBILITY) {
                snapped = Math.min(value, indicator.threshold());
            } else if (point[indicator.column()] < Tolerances.FEASIBILITY) {
                snapped = Math.max(value, Math.nextUp(indicator.threshold()));
            }
            double reach = program.isInteger(indicator.of()) ? Tolerances.FEASIBILITY : Tolerances.allowedError(value);
            point[indicator.of()] = Math.abs(snapped - value) <= reach ? snapped : value;
        }
    }
}
