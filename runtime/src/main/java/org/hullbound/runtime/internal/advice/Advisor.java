package org.hullbound.runtime.internal.advice;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;

/** A solve as a user sees it: the engine's answer, with what is worth a warning. */
public final class Advisor implements Solver {
    private final Solver engine;

    public Advisor(Solver engine) {
        this.engine = engine;
    }

    @Override
    public SolveResult solve(Model model, SolveOptions options, SolveListener listener) {
        SolveResult result = engine.solve(model, options, listener);
        List<String> warnings = new ArrayList<>();
        if (!options.start().isEmpty()) {
            Solution.of(model, options.start()).violations().stream()
                    .findFirst()
                    .ifPresent(check -> warnings.add("The start was not used: " + check.describe() + "."));
        }
        warnings.addAll(result.warnings());
        warnings.addAll(model.warnings());
        Warnings.about(model).forEach(warnings::add);
        result.solution().stream().flatMap(Warnings::about).forEach(warnings::add);
        return new SolveResult(
                result.status(),
                result.solution(),
                result.route(),
                result.progress(),
                warnings.stream().distinct().toList(),
                result.statistics(),
                result.boundVerified(),
                result.cause());
    }
}
