package org.hullbound.runtime.internal.advice;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.runtime.internal.whatif.Prose;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Samples;
import org.hullbound.runtime.internal.whatif.Submodel;
import org.hullbound.runtime.internal.whatif.Trials;

/**
 * Warns where the optimum is held back by a bound on an output that was likely not meant: the lower bound of 0 that LP
 * and MPS files give by default, or one that is itself the optimum. Any other bound is taken for a specification.
 * The warning needs evidence, which is a better point without the bound.
 */
final class ClippedOutputs {
    private static final double SHARE = 0.1;

    /** Where the point is at such a bound, there is likely something to find. */
    private static final double FLOOR_SECONDS_AT_BOUND = 1;

    /** Elsewhere there seldom is. Only a problem of at most this many neurons gets the time to be solved again. */
    private static final int SMALL = 100;

    private static final double FLOOR_SECONDS_IF_SMALL = 0.1;
    private static final double SHARE_OFF_BOUND = 0.02;

    private final Solution best;
    private final Model model;

    private ClippedOutputs(Solution best) {
        this.best = best;
        this.model = best.model();
    }

    static Optional<String> warning(SolveResult result, Trials trials) {
        return result.solution()
                .filter(best -> result.status() == Status.OPTIMAL
                        && best.model().objective().size() > 0)
                .flatMap(best -> new ClippedOutputs(best).check(result, trials));
    }

    private Optional<String> check(SolveResult result, Trials trials) {
        double share = SHARE * Trials.seconds(result.elapsed());
        boolean small = model.surrogates().stream()
                        .mapToLong(each -> each.predictor().size())
                        .sum()
                <= SMALL;
        double until = trials.in(
                Math.max(SHARE_OFF_BOUND * Trials.seconds(result.elapsed()), small ? FLOOR_SECONDS_IF_SMALL : 0));
        List<Bound> suspects = suspects(trials, until);
        if (suspects.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> start = new HashMap<>();
        model.variables().forEach(variable -> start.put(variable.name(), best.value(variable)));
        return trials.solve(
                        () -> without(suspects),
                        options -> options.withMethod(Method.AUTO).withStart(start),
                        suspects.stream().anyMatch(this::isReached)
                                ? trials.in(Math.max(share, FLOOR_SECONDS_AT_BOUND))
                                : until)
                .flatMap(freed -> describe(suspects, result, freed));
    }

    private List<Bound> suspects(Trials trials, double until) {
        Set<Bound> suspects = new LinkedHashSet<>();
        for (Surrogate surrogate : model.surrogates()) {
            for (int o = 0; o < surrogate.outputs().size(); o++) {
                Variable output = surrogate.output(o);
                if (model.lower(output) == model.upper(output)) {
                    continue;
                }
                Bound lower = new Bound(output, false, model.lower(output));
                Bound upper = new Bound(output, true, model.upper(output));
                double cost = soleCost(output);
                if (isReached(lower)
                        ? lower.value() == 0 || cost > 0
                        : lower.value() == 0 && trials.hasTime(until) && mayBeNegative(surrogate, o)) {
                    suspects.add(lower);
                }
                if (isReached(upper) && cost < 0) {
                    suspects.add(upper);
                }
            }
        }
        if (!suspects.isEmpty()) {
            suspects.removeAll(Requirements.domainEnds(model).keySet());
        }
        return List.copyOf(suspects);
    }

    /** The cost, in the sense of minimising, of an output that is the whole objective. Otherwise 0. */
    private double soleCost(Variable output) {
        LinearExpr objective = model.objective();
        return objective.size() == 1 && objective.variable(0).equals(output)
                ? model.sense().sign() * objective.coefficient(0)
                : 0;
    }

    private boolean isReached(Bound bound) {
        double value = best.value(bound.variable());
        return Math.abs(value - bound.value()) <= 10 * Tolerances.allowedError(value);
    }

    /** A bound can cut off a better region far from the point. An input with no bounds of its own stays where it is. */
    private boolean mayBeNegative(Surrogate surrogate, int output) {
        List<Interval> box = surrogate.inputs().stream()
                .map(input -> new Interval(
                        Double.isFinite(model.lower(input)) ? model.lower(input) : best.value(input),
                        Double.isFinite(model.upper(input)) ? model.upper(input) : best.value(input)))
                .toList();
        return Samples.outputRanges(surrogate, box).get(output).lower() < 0;
    }

    private Model without(List<Bound> suspects) {
        Set<Bound> dropped = Set.copyOf(suspects);
        List<Requirement> others = Requirements.of(model).stream()
                .filter(each -> !(each instanceof Bound bound && dropped.contains(bound)))
                .toList();
        return Submodel.of(model, others, model.sense(), model.objective());
    }

    private Optional<String> describe(List<Bound> suspects, SolveResult bounded, SolveResult freed) {
        if (freed.status() == Status.UNBOUNDED) {
            return Optional.of(sentence(suspects, "improves without end"));
        }
        double limit = bounded.bound().orElse(best.objective());
        return freed.solution()
                .filter(point ->
                        model.sense().sign() * (limit - point.objective()) > 10 * Tolerances.allowedError(limit))
                .flatMap(point -> Optional.of(suspects.stream()
                                .filter(bound -> isBrokenBy(bound, point))
                                .toList())
                        .filter(broken -> !broken.isEmpty())
                        .map(broken -> sentence(
                                broken,
                                "reaches " + Prose.numberBeside(point.objective(), best.objective())
                                        + (freed.status() == Status.OPTIMAL ? "" : " or better"))));
    }

    private static boolean isBrokenBy(Bound bound, Solution point) {
        double value =
                point.value(point.model().variable(bound.variable().name()).orElseThrow());
        return bound.isUpper() ? value > bound.value() : value < bound.value();
    }

    private static String sentence(List<Bound> bounds, String outcome) {
        List<String> relations = bounds.stream()
                .map(bound ->
                        bound.variable().name() + (bound.isUpper() ? " <= " : " >= ") + Prose.number(bound.value()))
                .toList();
        boolean mayBeDefault = bounds.stream().anyMatch(bound -> !bound.isUpper() && bound.value() == 0);
        return (bounds.size() == 1
                        ? "The bound " + relations.get(0)
                                + " on a surrogate's output holds the optimum back: without it"
                        : "The bounds " + Prose.list(relations)
                                + " on surrogates' outputs hold the optimum back: without them")
                + " the objective " + outcome + "."
                + (mayBeDefault ? " In LP and MPS files a variable is at least 0 unless it is declared free." : "");
    }
}
