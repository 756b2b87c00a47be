package org.hullbound.bnb.internal.incumbent;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;

/**
 * An objective that takes only the values {@code offset + k * step} for whole k, as a count does. A bound then rounds
 * up to the next of them, and a better point is better by a whole step. Values are in the sense of minimising.
 *
 * @param step 0 where the objective can take any value, and nothing is rounded
 * @param offset one of its values
 */
public record WholeObjective(double step, double offset) {
    public static final WholeObjective NONE = new WholeObjective(0, 0);

    /** The share of a step by which a bound may overshoot a value, and still not be rounded past it. */
    private static final double MARGIN = 1e-3;

    /** A step below this share of the largest cost is taken for round-off. */
    private static final double FINEST = 1e-7;

    /** Finds the step, where the technique is on. */
    public static WholeObjective of(Model model, SolveContext context) {
        Meter.Part part = context.meter().part(BuiltInTechnique.WHOLE_OBJECTIVE);
        WholeObjective whole = part.isOn() ? of(model) : NONE;
        if (whole.step > 0) {
            part.enter();
            part.achieved(1);
            part.leave();
        }
        return whole;
    }

    static WholeObjective of(Model model) {
        int sign = model.sense().sign();
        LinearExpr objective = model.objective();
        Terms terms = new Terms(model, sign * objective.constant());
        for (int k = 0; k < objective.size(); k++) {
            if (!terms.add(objective.variable(k).index(), sign * objective.coefficient(k))) {
                return NONE;
            }
        }
        return terms.commonStep();
    }

    /** The lowest value that the objective can take, given that it is no lower than the bound. */
    public double roundUp(double bound) {
        if (!resolves(bound)) {
            return bound;
        }
        return Math.max(bound, offset + step * Math.ceil((bound - blur(bound) - offset) / step));
    }

    /** A cut-off that discards the same values as the given one. {@link #roundUp} takes it back to that, or higher. */
    public double tighten(double cutoff) {
        if (!resolves(cutoff)) {
            return cutoff;
        }
        double lastKept = offset + step * (Math.ceil((cutoff - offset) / step) - 1);
        return Math.min(cutoff, lastKept + 2 * blur(cutoff));
    }

    /** Whether steps stand clear of the tolerances, at values of this size. */
    private boolean resolves(double value) {
        return 4 * blur(value) < step;
    }

    private double blur(double value) {
        return MARGIN * step + Tolerances.allowedError(Math.abs(value) + Math.abs(offset));
    }

    /** The objective as a sum over integers that are not fixed. */
    private static final class Terms {
        private final Model model;
        private final Map<Integer, Double> costs = new HashMap<>();
        private final Map<Integer, Row> definitions = new HashMap<>();
        private double constant;

        Terms(Model model, double constant) {
            this.model = model;
            this.constant = constant;
            model.constraints().stream()
                    .map(Constraint::row)
                    .filter(row -> row.lower() == row.upper())
                    .forEach(this::noteDefinition);
        }

        /** A total is often a continuous variable, which an equation ties to integers. */
        private void noteDefinition(Row row) {
            int[] others = IntStream.range(0, row.size())
                    .map(row::column)
                    .filter(column -> !isDiscrete(column))
                    .limit(2)
                    .toArray();
            if (others.length == 1) {
                definitions.putIfAbsent(others[0], row);
            }
        }

        /** Returns false where the column can take any value. */
        boolean add(int column, double cost) {
            Variable variable = model.variables().get(column);
            if (model.isInteger(variable)) {
                costs.merge(column, cost, Double::sum);
                return true;
            }
            if (isDiscrete(column)) {
                constant += cost * model.lower(variable);
                return true;
            }
            Row row = definitions.get(column);
            if (row == null) {
                return false;
            }
            double own = IntStream.range(0, row.size())
                    .filter(k -> row.column(k) == column)
                    .mapToDouble(row::coefficient)
                    .sum();
            constant += cost * row.upper() / own;
            return IntStream.range(0, row.size())
                    .allMatch(k -> row.column(k) == column || add(row.column(k), -cost * row.coefficient(k) / own));
        }

        private boolean isDiscrete(int column) {
            Variable variable = model.variables().get(column);
            return model.isInteger(variable) || model.lower(variable) == model.upper(variable);
        }

        /** Euclid's algorithm only guesses. The step counts if what the costs lack of its multiples cannot add up. */
        WholeObjective commonStep() {
            double largest =
                    costs.values().stream().mapToDouble(Math::abs).max().orElse(0);
            double guess = largest;
            for (double cost : costs.values()) {
                for (double rest = Math.abs(cost); rest > FINEST * largest; ) {
                    double next = Math.abs(Math.IEEEremainder(guess, rest));
                    guess = rest;
                    rest = next;
                }
                guess = largest / Math.rint(largest / guess);
            }
            double step = guess;
            double drift = costs.entrySet().stream()
                    .mapToDouble(term -> drift(term.getKey(), term.getValue(), step))
                    .sum();
            return drift < 0.01 * MARGIN * step ? new WholeObjective(step, constant) : NONE;
        }

        private double drift(int column, double cost, double step) {
            Variable variable = model.variables().get(column);
            double rest = Math.abs(Math.IEEEremainder(cost, step));
            double reach = Math.max(Math.abs(model.lower(variable)), Math.abs(model.upper(variable)));
            return rest == 0 ? 0 : Double.isFinite(rest) ? rest * reach : POSITIVE_INFINITY;
        }
    }
}
