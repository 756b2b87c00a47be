package org.hullbound.runtime.internal.cause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirement.Whole;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Samples;

/**
 * Guesses a conflict by propagating bounds, and tracing the first clash back to what it was derived from. On a large
 * model that saves most of the solves. It is only a guess: a predictor's range is taken from samples.
 */
final class Suspects {
    /** Bounds can creep towards each other for ever, so each requirement gets this many visits on average. */
    private static final int VISITS = 20;

    private static final int LONG_ROW = 100;
    private static final double LEAST_GAIN = 1e-3;

    /** A bound, with the requirement that gave it and the bounds that went into that. Equal only to itself. */
    private static final class Deduction {
        final double value;
        final Requirement by;
        final List<Deduction> from;

        Deduction(double value, Requirement by, List<Deduction> from) {
            this.value = value;
            this.by = by;
            this.from = from;
        }
    }

    private final Map<Variable, List<Requirement>> uses;
    private final Map<Variable, Deduction> lower = new HashMap<>();
    private final Map<Variable, Deduction> upper = new HashMap<>();
    private final Map<Variable, Whole> integers = new HashMap<>();
    private final Deque<Requirement> waiting = new ArrayDeque<>();
    private final Set<Requirement> queued = Requirements.setOf(List.of());
    private final double widening;
    private List<Deduction> clash = List.of();

    private Suspects(List<Requirement> all, double widening) {
        this.uses = Requirements.usesOfVariables(all);
        this.widening = widening;
        Requirements.only(Whole.class, all).forEach(whole -> integers.put(whole.variable(), whole));
    }

    /**
     * Empty where nothing clashes.
     *
     * @param widening how many times its width a sampled range is extended each way; infinite to pass over the predictors
     */
    static List<Requirement> among(List<Requirement> all, double widening, BooleanSupplier hasTime) {
        Suspects suspects = new Suspects(all, widening);
        Requirements.only(Bound.class, all).forEach(suspects::visit);
        all.stream().filter(each -> !Requirements.isOfOneVariable(each)).forEach(suspects::enqueue);
        for (long visits = 0; visits < (long) VISITS * all.size() && suspects.isOpen(); visits++) {
            Requirement next = suspects.waiting.remove();
            if ((visits % 256 == 0 || isSlow(next)) && !hasTime.getAsBoolean()) {
                break;
            }
            suspects.queued.remove(next);
            suspects.visit(next);
        }
        Set<Requirement> traced = suspects.trace();
        return all.stream().filter(traced::contains).toList();
    }

    private static boolean isSlow(Requirement requirement) {
        return requirement instanceof Prediction || requirement.variables().size() > LONG_ROW;
    }

    private boolean isOpen() {
        return clash.isEmpty() && !waiting.isEmpty();
    }

    private void enqueue(Requirement requirement) {
        if (queued.add(requirement)) {
            waiting.add(requirement);
        }
    }

    private void visit(Requirement requirement) {
        if (requirement instanceof Bound bound) {
            tighten(bound.variable(), bound.isUpper(), new Deduction(bound.value(), bound, List.of()));
        } else if (requirement instanceof Hull hull) {
            confine(hull.input(), hull.range(), hull, List.of());
        } else if (requirement instanceof Rule rule) {
            propagate(rule, 1, rule.row().upper());
            propagate(rule, -1, -rule.row().lower());
        } else if (requirement instanceof Prediction prediction && Double.isFinite(widening)) {
            predict(prediction);
        }
    }

    /** Draws bounds from {@code sign * row <= limit}. */
    private void propagate(Rule rule, int sign, double limit) {
        Row row = rule.row();
        List<Deduction> known = new ArrayList<>();
        double least = 0;
        int open = -1;
        for (int k = 0; k < row.size() && Double.isFinite(limit); k++) {
            Deduction end = (sign * row.coefficient(k) > 0 ? lower : upper)
                    .get(rule.variables().get(k));
            if (end != null) {
                known.add(end);
                least += sign * row.coefficient(k) * end.value;
            } else if (open < 0) {
                open = k;
            } else {
                return;
            }
        }
        for (int k = 0; k < row.size() && Double.isFinite(limit); k++) {
            double coefficient = sign * row.coefficient(k);
            if (open < 0 || open == k) {
                double value = (limit - least) / coefficient + (open < 0 ? known.get(k).value : 0);
                tighten(rule.variables().get(k), coefficient > 0, new Deduction(value, rule, known));
            }
        }
    }

    private void predict(Prediction prediction) {
        Surrogate surrogate = prediction.surrogate();
        List<Deduction> ends = new ArrayList<>();
        List<Interval> box = new ArrayList<>();
        for (Variable input : surrogate.inputs()) {
            Deduction least = lower.get(input);
            Deduction most = upper.get(input);
            if (least == null || most == null) {
                return;
            }
            ends.add(least);
            ends.add(most);
            box.add(new Interval(least.value, most.value));
        }
        List<Interval> seen = Samples.outputRanges(surrogate, box);
        for (int o = 0; o < seen.size(); o++) {
            Interval range = seen.get(o);
            double margin = widening * (range.upper() - range.lower());
            confine(
                    surrogate.output(o),
                    new Interval(range.lower() - margin, range.upper() + margin),
                    prediction,
                    ends);
        }
    }

    private void confine(Variable variable, Interval range, Requirement by, List<Deduction> from) {
        tighten(variable, false, new Deduction(range.lower(), by, from));
        tighten(variable, true, new Deduction(range.upper(), by, from));
    }

    private void tighten(Variable variable, boolean isUpper, Deduction found) {
        if (!clash.isEmpty() || !Double.isFinite(found.value)) {
            return;
        }
        int sign = isUpper ? 1 : -1;
        Deduction next = rounded(variable, sign, found);
        Deduction old = (isUpper ? upper : lower).get(variable);
        Deduction opposite = (isUpper ? lower : upper).get(variable);
        if (opposite != null && sign * (opposite.value - next.value) > Tolerances.allowedError(next.value)) {
            clash = List.of(next, opposite);
        } else if (old == null || sign * (old.value - next.value) > LEAST_GAIN * Math.abs(old.value) + 1e-9) {
            (isUpper ? upper : lower).put(variable, next);
            uses.getOrDefault(variable, List.of()).forEach(this::enqueue);
        }
    }

    private Deduction rounded(Variable variable, int sign, Deduction found) {
        Whole whole = integers.get(variable);
        double value = sign * Math.floor(sign * found.value + Tolerances.FEASIBILITY);
        return whole == null || value == found.value ? found : new Deduction(value, whole, List.of(found));
    }

    private Set<Requirement> trace() {
        Set<Requirement> traced = Requirements.setOf(List.of());
        Set<Deduction> seen = new HashSet<>(clash);
        // All that one visit of a row deduced shares one list, which can be long.
        Set<List<Deduction>> followed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Deduction> open = new ArrayDeque<>(clash);
        while (!open.isEmpty()) {
            Deduction deduction = open.remove();
            traced.add(deduction.by);
            if (followed.add(deduction.from)) {
                deduction.from.stream().filter(seen::add).forEach(open::add);
            }
        }
        return traced;
    }
}
