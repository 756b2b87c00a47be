package org.hullbound.bnb.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.Alias;
import org.hullbound.bnb.internal.program.Cancellation;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Replaces each column that an equation ties to a single other one. It keeps its place, so indices still match the model. */
final class Substitution implements PresolveStep {
    /** A tie with a factor beyond this, or its inverse, would magnify the LP's tolerance too much. */
    private static final double MAX_FACTOR = 100;

    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.SUBSTITUTION;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        LinearProgram program = problem.program();
        BitSet kept = new BitSet();
        Arrays.stream(program.integers()).forEach(kept::set);
        for (Site site : problem.sites()) {
            Arrays.stream(site.inputs()).forEach(kept::set);
            Arrays.stream(site.outputs()).forEach(kept::set);
        }
        Map<Integer, Alias> aliases = new LinkedHashMap<>();
        program.rows().forEach(row -> tie(row, kept, aliases));
        part.achieved(aliases.size());
        LinearProgram reduced = program.withoutRows(List.copyOf(aliases.values()));
        program.constraints().forEach(each -> reduced.addRow(each.name(), substituted(each.row(), aliases)));
        return problem.with(reduced);
    }

    private static void tie(Row original, BitSet kept, Map<Integer, Alias> aliases) {
        if (original.size() != 2 || original.lower() != original.upper()) {
            return;
        }
        Row row = substituted(original, aliases);
        for (int k = 0; k < 2 && row.size() == 2; k++) {
            double factor = -row.coefficient(k) / row.coefficient(1 - k);
            int column = row.column(1 - k);
            if (!kept.get(column) && Math.abs(factor) <= MAX_FACTOR && Math.abs(factor) >= 1 / MAX_FACTOR) {
                aliases.put(column, new Alias(column, row.column(k), factor, row.upper() / row.coefficient(1 - k)));
                kept.set(row.column(k));
                return;
            }
        }
    }

    /** An alias's source is never replaced itself, so one pass is enough. */
    private static Row substituted(Row row, Map<Integer, Alias> aliases) {
        if (IntStream.range(0, row.size()).noneMatch(k -> aliases.containsKey(row.column(k)))) {
            return row;
        }
        Map<Integer, Double> terms = new HashMap<>();
        double shift = 0;
        for (int k = 0; k < row.size(); k++) {
            Alias alias = aliases.getOrDefault(row.column(k), new Alias(row.column(k), row.column(k), 1, 0));
            terms.merge(alias.source(), row.coefficient(k) * alias.factor(), Cancellation::sum);
            shift = Cancellation.sum(shift, row.coefficient(k) * alias.constant());
        }
        Row.Builder builder = Row.builder();
        terms.forEach(builder::add);
        return builder.between(Cancellation.sum(row.lower(), -shift), Cancellation.sum(row.upper(), -shift));
    }
}
