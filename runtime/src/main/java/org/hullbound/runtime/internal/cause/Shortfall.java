package org.hullbound.runtime.internal.cause;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Submodel;
import org.hullbound.runtime.internal.whatif.Trials;

/**
 * A conflict in numbers: what one of its members asks of an expression, and how far the others let that go.
 *
 * @param demand a row or a bound
 * @param expression the row's terms, or the bound's variable
 * @param isCeiling whether the expression cannot get high enough, as against low enough
 * @param asked the side of the demand that is out of reach
 * @param reach the most, or the least, that the others allow
 */
record Shortfall(Requirement demand, LinearExpr expression, boolean isCeiling, double asked, double reach) {
    private static final int MOST_DEMANDS = 3;

    /** Fine enough for the six digits that are shown. */
    private static final double GAP = 1e-7;

    /** Empty where time is short, or where what is asked falls into a hole, such as that between two integers. */
    static Optional<Shortfall> of(Model model, List<Requirement> conflict, Trials trials, Effort effort) {
        double until = effort.end(conflict);
        if (!trials.hasTime(until)) {
            return Optional.empty();
        }
        for (Requirement demand : likelyDemands(model, conflict)) {
            for (Shortfall side : sidesOf(demand)) {
                List<Requirement> others = Requirements.without(conflict, List.of(demand));
                Sense sense = side.isCeiling ? Sense.MAXIMIZE : Sense.MINIMIZE;
                Optional<Shortfall> measured = trials.solve(
                                () -> Submodel.of(model, others, sense, side.expression),
                                options -> options.withGap(GAP),
                                until)
                        .flatMap(side::measuredBy);
                if (measured.isPresent()) {
                    return measured;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Shortfall> measuredBy(SolveResult result) {
        double bound = result.bound().orElse(asked);
        if (isCeiling ? bound >= asked : bound <= asked) {
            return Optional.empty();
        }
        // An optimal point shows the same number as the bound, without its padding.
        double value = result.status() == Status.OPTIMAL ? result.objective().orElse(bound) : bound;
        boolean isRoundOff = Math.abs(value) < 1e-9 * Math.min(1, Math.abs(asked));
        return Optional.of(new Shortfall(demand, expression, isCeiling, asked, isRoundOff ? 0 : value));
    }

    /** The finite sides, with their reach not yet measured. */
    private static List<Shortfall> sidesOf(Requirement demand) {
        if (demand instanceof Bound bound) {
            return List.of(
                    new Shortfall(bound, bound.variable().toExpr(), !bound.isUpper(), bound.value(), Double.NaN));
        }
        Row row = ((Rule) demand).row();
        LinearExpr terms = LinearExpr.weightedSum(
                IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray(), demand.variables());
        return Stream.of(
                        new Shortfall(demand, terms, true, row.lower(), Double.NaN),
                        new Shortfall(demand, terms, false, row.upper(), Double.NaN))
                .filter(side -> Double.isFinite(side.asked))
                .toList();
    }

    /** What a user would call the demand: above all a limit on a last output, and seldom a row that only links variables. */
    private static List<Requirement> likelyDemands(Model model, List<Requirement> conflict) {
        Set<Variable> outputs = new HashSet<>();
        Set<Variable> inputs = new HashSet<>();
        for (Prediction prediction : Requirements.only(Prediction.class, conflict)) {
            outputs.addAll(prediction.surrogate().outputs());
            inputs.addAll(prediction.surrogate().inputs());
        }
        outputs.removeAll(inputs);
        Map<Bound, Surrogate> domainEnds = Requirements.domainEnds(model);
        Comparator<Requirement> likeliest = Comparator.<Requirement, Boolean>comparing(Shortfall::isLink)
                .thenComparing(each -> each.variables().stream().noneMatch(outputs::contains))
                .thenComparing(each -> !(each instanceof Rule))
                .thenComparing(each -> each instanceof Bound bound
                        && (inputs.contains(bound.variable()) || domainEnds.containsKey(bound)))
                .thenComparing(each ->
                        each instanceof Rule rule && Double.isFinite(rule.row().upper()));
        return conflict.stream()
                .filter(each -> each instanceof Rule || each instanceof Bound)
                .sorted(likeliest)
                .limit(MOST_DEMANDS)
                .toList();
    }

    private static boolean isLink(Requirement requirement) {
        return requirement instanceof Rule rule
                && rule.row().size() > 1
                && (rule.row().lower() == 0 || rule.row().upper() == 0);
    }
}
