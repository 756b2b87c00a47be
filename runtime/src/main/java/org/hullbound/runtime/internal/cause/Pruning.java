package org.hullbound.runtime.internal.cause;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullbound.api.model.Variable;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirement.Whole;
import org.hullbound.runtime.internal.whatif.Requirements;

/** Drops requirements that can be met whatever the others decide. What is left is feasible exactly if the whole is. */
final class Pruning {
    private final Map<Variable, List<Requirement>> uses;
    private final Map<Variable, Integer> liveUses = new HashMap<>();
    private final Map<Variable, Double> lower = new HashMap<>();
    private final Map<Variable, Double> upper = new HashMap<>();
    private final Set<Variable> integers = new HashSet<>();
    private final Set<Requirement> dropped = Requirements.setOf(List.of());

    private Pruning(List<Requirement> all) {
        uses = Requirements.usesOfVariables(all);
        uses.forEach((variable, places) -> liveUses.put(variable, places.size()));
        Requirements.only(Bound.class, all)
                .forEach(bound -> (bound.isUpper() ? upper : lower).put(bound.variable(), bound.value()));
        Requirements.only(Whole.class, all).forEach(whole -> integers.add(whole.variable()));
    }

    static List<Requirement> of(List<Requirement> all) {
        Pruning pruning = new Pruning(all);
        Collection<Requirement> waiting = all;
        while (!waiting.isEmpty()) {
            Set<Requirement> freed = Requirements.setOf(List.of());
            waiting.forEach(requirement -> pruning.dropIfSlack(requirement, freed));
            waiting = freed;
        }
        return all.stream().filter(pruning::matters).toList();
    }

    private void dropIfSlack(Requirement requirement, Set<Requirement> freed) {
        if (!dropped.contains(requirement) && canAlwaysBeMet(requirement)) {
            dropped.add(requirement);
            for (Variable variable : requirement.variables()) {
                if (liveUses.merge(variable, -1, Integer::sum) == 1) {
                    freed.addAll(uses.getOrDefault(variable, List.of()));
                }
            }
        }
    }

    private boolean canAlwaysBeMet(Requirement requirement) {
        if (requirement instanceof Rule rule) {
            return rule.row().lower() <= rule.row().upper()
                    && IntStream.range(0, rule.row().size()).anyMatch(k -> absorbs(rule, k));
        }
        if (requirement instanceof Prediction prediction) {
            return prediction.surrogate().outputs().stream().allMatch(this::isLoose);
        }
        return requirement instanceof Hull hull && isLoose(hull.input());
    }

    /** Whether a term's variable is in nothing else, and can go as far as the row may need. */
    private boolean absorbs(Rule rule, int term) {
        Variable variable = rule.variables().get(term);
        boolean rising = rule.row().coefficient(term) > 0;
        boolean mustRise = Double.isFinite(rule.row().lower());
        boolean mustFall = Double.isFinite(rule.row().upper());
        return liveUses.getOrDefault(variable, 0) == 1
                && !(mustRise && (rising ? upper : lower).containsKey(variable))
                && !(mustFall && (rising ? lower : upper).containsKey(variable))
                && !(mustRise && mustFall && integers.contains(variable));
    }

    private boolean isLoose(Variable variable) {
        return liveUses.getOrDefault(variable, 0) == 1
                && !lower.containsKey(variable)
                && !upper.containsKey(variable)
                && !integers.contains(variable);
    }

    private boolean matters(Requirement requirement) {
        if (!Requirements.isOfOneVariable(requirement)) {
            return !dropped.contains(requirement);
        }
        Variable variable = requirement.variables().get(0);
        double least = lower.getOrDefault(variable, Double.NEGATIVE_INFINITY);
        return liveUses.getOrDefault(variable, 0) > 0
                || (integers.contains(variable) ? Math.ceil(least) : least)
                        > upper.getOrDefault(variable, Double.POSITIVE_INFINITY);
    }
}
