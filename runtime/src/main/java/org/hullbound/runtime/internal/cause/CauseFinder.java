package org.hullbound.runtime.internal.cause;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Bound;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Trials;

/** Finds the cause of a model's infeasibility. */
public final class CauseFinder {
    private final Model model;
    private final Trials trials;
    private final Vocabulary words;
    private final Sentences sentences;

    public CauseFinder(Model model, Trials trials) {
        this.model = model;
        this.trials = trials;
        this.words = new Vocabulary(model);
        this.sentences = new Sentences(model, words);
    }

    /** The result must be {@code INFEASIBLE}. */
    public Cause find(SolveResult solved) {
        List<Requirement> all = Requirements.of(model);
        return emptyRange().or(() -> impossibleRow(all)).orElseGet(() -> search(all, solved));
    }

    private Optional<Cause> emptyRange() {
        for (Variable variable : model.variables()) {
            Bound lower = new Bound(variable, false, model.lower(variable));
            Bound upper = new Bound(variable, true, model.upper(variable));
            double slack = Tolerances.allowedError(lower.value()) + Tolerances.allowedError(upper.value());
            boolean hasNoWholeNumber = Math.ceil(lower.value() - Tolerances.FEASIBILITY)
                    > Math.floor(upper.value() + Tolerances.FEASIBILITY);
            if (lower.value() - upper.value() > slack || (model.isInteger(variable) && hasNoWholeNumber)) {
                return Optional.of(words.cause(sentences.emptyRange(lower, upper), List.of(lower, upper)));
            }
        }
        return Optional.empty();
    }

    private Optional<Cause> impossibleRow(List<Requirement> all) {
        return Requirements.only(Rule.class, all).stream()
                .filter(rule -> isImpossible(rule.row()))
                .findFirst()
                .map(rule -> words.cause(sentences.impossibleRow(rule), List.of(rule)));
    }

    private static boolean isImpossible(Row row) {
        double miss = row.size() == 0 ? Math.max(row.lower(), -row.upper()) : row.lower() - row.upper();
        return miss > 2 * Tolerances.allowedError(Math.min(Math.abs(row.lower()), Math.abs(row.upper())));
    }

    private Cause search(List<Requirement> all, SolveResult solved) {
        Effort effort = new Effort(trials, solved, all);
        List<Requirement> pruned = Pruning.of(all);
        DeletionFilter filter = new DeletionFilter(model, pruned.isEmpty() ? all : pruned, solved, trials, effort);
        List<Requirement> conflict = filter.shrink();
        String message = Shortfall.of(model, conflict, trials, effort)
                .map(shortfall -> sentences.shortfall(shortfall, conflict))
                .orElseGet(() -> sentences.listing(conflict, filter.isFinished()));
        return words.cause(message, conflict);
    }
}
