package org.hullbound.runtime.internal.cause;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Hull;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirement.Whole;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Submodel;
import org.hullbound.runtime.internal.whatif.Trials;

/**
 * Shrinks an infeasible set of requirements by Chinneck and Dravnieks's deletion filter, on groups that are halved where
 * they cannot go as a whole. Only a proof of infeasibility lets anything go, so the set is a true conflict at all times.
 */
final class DeletionFilter {
    /** Predictors go first, since trials are cheap without them. Bounds go last, since they are the easiest to read. */
    private static final List<Class<? extends Requirement>> ORDER =
            List.of(Prediction.class, Hull.class, Rule.class, Whole.class, Bound.class);

    private static final double[] WIDENINGS = {1, Double.POSITIVE_INFINITY, 0};

    /** Up to this many requirements, halving is as quick as guessing. */
    private static final int FEW = 12;

    /** For each pass, how many times as long as the last proof a trial may take. Finding a point can take far longer. */
    private static final double[] PATIENCE = {2, 10};

    private static final int MANY_INPUTS = 20;
    private static final double SHARE_FOR_A_GUESS = 0.3;
    private static final double LEAST_PROOF_SECONDS = 0.03;

    private final Model model;
    private final Trials trials;
    private final Effort effort;
    private final boolean needsVerifiedProof;
    private final Set<Requirement> needed = Requirements.setOf(List.of());
    private List<Requirement> conflict;
    private Set<Requirement> members;
    private double proofSeconds;
    private double patience = PATIENCE[0];

    private enum Verdict {
        INFEASIBLE,
        /** Feasible, or beyond the engine however long it has. */
        NOT_INFEASIBLE,
        OUT_OF_TIME
    }

    DeletionFilter(Model model, List<Requirement> conflict, SolveResult solved, Trials trials, Effort effort) {
        this.model = model;
        this.conflict = conflict;
        this.members = Requirements.setOf(conflict);
        this.trials = trials;
        this.effort = effort;
        this.needsVerifiedProof = solved.boundVerified();
        this.proofSeconds = Trials.seconds(solved.elapsed());
    }

    List<Requirement> shrink() {
        for (double widening : WIDENINGS) {
            if (conflict.size() > FEW && hasTime(List.of()) && adoptsGuess(widening)) {
                break;
            }
        }
        for (double next : PATIENCE) {
            patience = next;
            ORDER.forEach(kind -> drop(Requirements.only(kind, worthTrying())));
        }
        return conflict;
    }

    /** Whether each member was tried to the end. */
    boolean isFinished() {
        return needed.containsAll(worthTrying());
    }

    /** A predictor needs bounds on its inputs, and trying those of a wide one singly would take all the time. */
    private List<Requirement> worthTrying() {
        Set<Variable> wide = new HashSet<>();
        Requirements.only(Prediction.class, conflict).stream()
                .map(prediction -> prediction.surrogate().inputs())
                .filter(inputs -> inputs.size() > MANY_INPUTS)
                .forEach(wide::addAll);
        return conflict.stream()
                .filter(each -> !(each instanceof Bound bound && wide.contains(bound.variable())))
                .toList();
    }

    private boolean adoptsGuess(double widening) {
        List<Requirement> involved = Double.isFinite(widening) ? conflict : List.of();
        double until = trials.in(SHARE_FOR_A_GUESS * (effort.endOfShrinking(involved) - trials.now()));
        List<Requirement> guess = Suspects.among(conflict, widening, () -> trials.hasTime(until));
        return guess.size() < conflict.size() && adoptIfInfeasible(guess) == Verdict.INFEASIBLE;
    }

    private void drop(List<? extends Requirement> candidates) {
        List<? extends Requirement> group = candidates.stream()
                .filter(each -> members.contains(each) && !needed.contains(each))
                .toList();
        if (group.isEmpty() || !hasTime(List.of())) {
            return;
        }
        Verdict verdict = adoptIfInfeasible(Requirements.without(conflict, group));
        if (group.size() == 1 && verdict == Verdict.NOT_INFEASIBLE) {
            needed.addAll(group);
        } else if (group.size() > 1 && verdict != Verdict.INFEASIBLE && hasTime(conflict)) {
            drop(group.subList(0, group.size() / 2));
            drop(group.subList(group.size() / 2, group.size()));
        }
    }

    private Verdict adoptIfInfeasible(List<Requirement> candidate) {
        List<Requirement> part = Pruning.of(candidate);
        if (part.isEmpty()) {
            return Verdict.NOT_INFEASIBLE;
        }
        double began = trials.now();
        double seconds = Math.min(
                patience * Math.max(proofSeconds, LEAST_PROOF_SECONDS), (effort.endOfShrinking(part) - began) / 2);
        if (!trials.hasTime(began + seconds)) {
            return Verdict.OUT_OF_TIME;
        }
        Optional<SolveResult> result =
                trials.solve(() -> Submodel.of(model, part), UnaryOperator.identity(), began + seconds);
        if (result.filter(this::provesInfeasible).isEmpty()) {
            boolean cutShort = result.map(ended -> ended.status() == Status.TIME_LIMIT)
                    .orElseGet(() -> !trials.hasTime(began + seconds));
            return cutShort || !hasTime(part) ? Verdict.OUT_OF_TIME : Verdict.NOT_INFEASIBLE;
        }
        proofSeconds = trials.now() - began;
        conflict = part;
        members = Requirements.setOf(part);
        return Verdict.INFEASIBLE;
    }

    private boolean provesInfeasible(SolveResult result) {
        return result.status() == Status.INFEASIBLE && (result.boundVerified() || !needsVerifiedProof);
    }

    private boolean hasTime(List<Requirement> part) {
        return trials.hasTime(effort.endOfShrinking(part));
    }
}
