package org.hullbound.runtime.internal.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.runtime.internal.whatif.Prose;
import org.hullbound.runtime.internal.whatif.Trials;

/**
 * What becomes of the user's start.
 *
 * @param point a solution to start from
 * @param warning how it differs from what the user gave, or why there is none
 */
record Start(Optional<Solution> point, Optional<String> warning) {
    private static final double SHARE_OF_LIMIT = 0.1;
    private static final double MOST_SECONDS = 1;

    static Start of(Model model, SolveOptions options, Trials trials) {
        if (options.start().isEmpty()) {
            return new Start(Optional.empty(), Optional.empty());
        }
        Solution given = Solution.of(model, options.start());
        Optional<Check> fault = given.violations().stream().findFirst();
        if (fault.isEmpty()) {
            return new Start(Optional.of(given), Optional.empty());
        }
        if (fault.get().kind() != Check.Kind.SURROGATE) {
            return refused(fault.get().describe());
        }
        Solution anew = given.recomputed();
        List<Check> left = anew.violations();
        Optional<Solution> mended = left.isEmpty() ? Optional.of(anew) : completed(given, options, trials);
        if (mended.isEmpty()) {
            return refused(fault.get().describe() + ", and with the outputs computed anew, "
                    + left.get(0).describe());
        }
        return new Start(
                mended,
                Optional.of("In the start, " + fault.get().describe()
                        + ". Its outputs were computed anew from its inputs, which gives an objective of "
                        + Prose.number(mended.get().objective()) + "."));
    }

    private static Start refused(String reason) {
        return new Start(Optional.empty(), Optional.of("The start was not used: " + reason + "."));
    }

    /** Where several variables must make up for the new outputs together, a short solve with the inputs fixed does it. */
    private static Optional<Solution> completed(Solution given, SolveOptions options, Trials trials) {
        Model model = given.model();
        Set<Variable> inputs = new HashSet<>();
        model.surrogates().forEach(surrogate -> inputs.addAll(surrogate.inputs()));
        model.surrogates().forEach(surrogate -> surrogate.outputs().forEach(inputs::remove));
        if (!inputs.stream().allMatch(input -> Double.isFinite(given.value(input)))) {
            return Optional.empty();
        }
        ModelBuilder fixed = model.toBuilder();
        inputs.forEach(input -> fixed.restrict(input, given.value(input), given.value(input)));
        double seconds = options.timeLimit()
                .map(limit -> Math.min(MOST_SECONDS, SHARE_OF_LIMIT * Trials.seconds(limit)))
                .orElse(MOST_SECONDS);
        return trials.solve(fixed::build, UnaryOperator.identity(), trials.in(seconds))
                .flatMap(SolveResult::solution)
                .map(found -> Solution.of(model, found.toArray()))
                .filter(Solution::isFeasible);
    }
}
