package org.hullbound.bnb.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * An order in which equations and surrogates give each continuous column its value, once the integers have theirs.
 *
 * @param steps each reads only integers, fixed columns, the goal, and what earlier steps define
 * @param goal the one column that nothing defines and that has a cost, as in a max-min objective, or -1
 */
record Definitions(List<Step> steps, int goal) {
    sealed interface Step {}

    /** The row of this index is solved for a column, which has that coefficient in it. */
    record Equation(int row, int column, double coefficient) implements Step {}

    record Prediction(Site site) implements Step {}

    /** Empty where the integers do not decide everything. */
    static Optional<Definitions> of(LinearProgram program, List<Site> sites) {
        BitSet open = new BitSet();
        IntStream.range(0, program.columns())
                .filter(column -> !program.isInteger(column) && program.width(column) > 0)
                .forEach(open::set);
        BitSet outputs = new BitSet();
        sites.forEach(site -> Arrays.stream(site.outputs()).forEach(outputs::set));
        if (outputs.stream().anyMatch(program::isInteger)
                || outputs.cardinality()
                        < sites.stream().mapToInt(Site::outputCount).sum()) {
            return Optional.empty();
        }
        open.or(outputs);
        List<Step> steps = new ArrayList<>();
        List<Site> waiting = new ArrayList<>(sites);
        List<Row> rows = program.rows();
        for (int before = -1; before < steps.size(); ) {
            before = steps.size();
            for (int r = 0; r < rows.size(); r++) {
                Row row = rows.get(r);
                int k = onlyOpenTerm(row, open);
                if (k >= 0 && !outputs.get(row.column(k))) {
                    steps.add(new Equation(r, row.column(k), row.coefficient(k)));
                    open.clear(row.column(k));
                }
            }
            waiting.removeIf(site -> {
                boolean ready = Arrays.stream(site.inputs()).noneMatch(open::get);
                if (ready) {
                    steps.add(new Prediction(site));
                    Arrays.stream(site.outputs()).forEach(open::clear);
                }
                return ready;
            });
        }
        int goal = open.nextSetBit(0);
        return waiting.isEmpty() && (goal < 0 || (open.cardinality() == 1 && program.cost(goal) != 0))
                ? Optional.of(new Definitions(steps, goal))
                : Optional.empty();
    }

    private static int onlyOpenTerm(Row row, BitSet open) {
        int found = -1;
        for (int k = 0; row.lower() == row.upper() && k < row.size(); k++) {
            if (open.get(row.column(k))) {
                if (found >= 0) {
                    return -1;
                }
                found = k;
            }
        }
        return found;
    }
}
