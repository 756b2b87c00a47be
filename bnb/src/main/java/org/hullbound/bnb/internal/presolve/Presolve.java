package org.hullbound.bnb.internal.presolve;

import static org.hullbound.bnb.internal.program.Cancellation.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.Alias;
import org.hullbound.bnb.internal.program.Cancellation;
import org.hullbound.bnb.internal.program.Program;

/**
 * Makes the outer model stronger and smaller before a search. It adds the equations that probing finds, replaces each
 * column that an equation ties to a single other one, and drops the rows that then say nothing new. Replaced columns
 * keep their places, so indices still match the user's model.
 */
public final class Presolve {
    /** Rows this close to parallel count as one. Dropping a row can only relax the model. */
    private static final double PARALLEL = 1e-8;

    /** A tie with a factor beyond this, or its inverse, would magnify the LP's tolerance too much. */
    private static final double MAX_FACTOR = 100;

    private final Program program;
    private final BitSet kept = new BitSet();
    private final Map<Integer, Alias> aliases = new LinkedHashMap<>();

    private Presolve(Program program, List<Site> sites) {
        this.program = program;
        Arrays.stream(program.integers()).forEach(kept::set);
        for (Site site : sites) {
            Arrays.stream(site.inputs()).forEach(kept::set);
            Arrays.stream(site.outputs()).forEach(kept::set);
        }
    }

    /** A program with the same solutions, in which the sites' columns are untouched. */
    public static Program of(Program program, List<Site> sites) {
        List<Constraint> constraints = new ArrayList<>();

        ImpliedEquations.of(program).forEach(row -> constraints.add(new Constraint("implied", row)));
        constraints.addAll(program.constraints());
        Presolve presolve = new Presolve(program, sites);
        constraints.forEach(constraint -> presolve.tie(constraint.row()));
        return presolve.reduced(constraints);
    }

    private void tie(Row original) {
        if (original.size() != 2 || original.lower() != original.upper()) {
            return;
        }
        Row row = substituted(original);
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

    private Program reduced(List<Constraint> constraints) {
        Program reduced = program.withAliases(List.copyOf(aliases.values()));
        Map<List<Integer>, List<Row>> byColumns = new HashMap<>();
        for (Constraint constraint : constraints) {
            Row row = substituted(constraint.row());
            List<Row> alike = byColumns.computeIfAbsent(
                    IntStream.range(0, row.size()).mapToObj(row::column).toList(), unused -> new ArrayList<>());
            // Looking at a few keeps a model of dense rows from costing the square of their number.
            if (!alwaysHolds(row, reduced) && alike.stream().limit(8).noneMatch(other -> implies(other, row))) {
                alike.add(row);
                reduced.addRow(constraint.name(), row);
            }
        }
        return reduced;
    }

    /** An alias's source is never replaced itself, so one pass is enough. */
    private Row substituted(Row row) {
        if (IntStream.range(0, row.size()).noneMatch(k -> aliases.containsKey(row.column(k)))) {
            return row;
        }
        Map<Integer, Double> terms = new HashMap<>();
        double shift = 0;
        for (int k = 0; k < row.size(); k++) {
            Alias alias = aliases.getOrDefault(row.column(k), new Alias(row.column(k), row.column(k), 1, 0));
            terms.merge(alias.source(), row.coefficient(k) * alias.factor(), Cancellation::sum);
            shift = sum(shift, row.coefficient(k) * alias.constant());
        }
        Row.Builder builder = Row.builder();
        terms.forEach(builder::add);
        return builder.between(sum(row.lower(), -shift), sum(row.upper(), -shift));
    }

    private static boolean alwaysHolds(Row row, Box box) {
        double least = 0;
        double most = 0;
        for (int k = 0; k < row.size(); k++) {
            double coefficient = row.coefficient(k);
            least += coefficient * (coefficient > 0 ? box.lower(row.column(k)) : box.upper(row.column(k)));
            most += coefficient * (coefficient > 0 ? box.upper(row.column(k)) : box.lower(row.column(k)));
        }
        return least >= row.lower() && most <= row.upper();
    }

    /** Both rows have the same columns. */
    private static boolean implies(Row known, Row row) {
        if (row.size() == 0) {
            return false;
        }
        double ratio = row.coefficient(0) / known.coefficient(0);
        double lower = ratio * (ratio > 0 ? known.lower() : known.upper());
        double upper = ratio * (ratio > 0 ? known.upper() : known.lower());
        return IntStream.range(0, row.size())
                        .allMatch(k -> Math.abs(ratio * known.coefficient(k) / row.coefficient(k) - 1) <= PARALLEL)
                && lower >= row.lower() - PARALLEL * Math.abs(row.lower())
                && upper <= row.upper() + PARALLEL * Math.abs(row.upper());
    }
}
