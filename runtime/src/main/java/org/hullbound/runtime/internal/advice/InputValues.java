package org.hullbound.runtime.internal.advice;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.runtime.internal.whatif.Prose;

/** Warns of inputs whose values at a point are not what their predictor was made for. */
final class InputValues {
    private InputValues() {}

    static Stream<String> outsideDomain(Surrogate surrogate, Solution solution) {
        return IntStream.range(0, surrogate.predictor().domain().size())
                .boxed()
                .flatMap(input -> outsideDomain(surrogate, input, solution));
    }

    /** A continuous variable that ends at a whole number does no harm: the point is then best among whole numbers too. */
    static Stream<String> fractional(Surrogate surrogate, Solution solution) {
        List<String> fractions = wholeInputs(surrogate)
                .map(surrogate.inputs()::get)
                .distinct()
                .filter(input -> !isWhole(solution.value(input)))
                .map(input -> "'" + input.name() + "' is "
                        + Prose.numberBeside(solution.value(input), Math.rint(solution.value(input))))
                .toList();
        return fractions.isEmpty()
                ? Stream.empty()
                : Stream.of("Surrogate '" + surrogate.name() + "' takes whole numbers where " + Prose.list(fractions)
                        + ". Make each such input an integer in the model.");
    }

    private static Stream<Integer> wholeInputs(Surrogate surrogate) {
        return Stream.concat(
                surrogate.predictor().integerInputs().stream(),
                surrogate.predictor().categoricals().stream().flatMap(categorical -> categorical.inputs().stream()));
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= Tolerances.FEASIBILITY;
    }

    private static Stream<String> outsideDomain(Surrogate surrogate, int input, Solution solution) {
        Variable variable = surrogate.inputs().get(input);
        double value = solution.value(variable);
        Interval trained = surrogate.predictor().domain().get(input);
        if (Math.max(trained.lower() - value, value - trained.upper()) <= Tolerances.allowedError(value)) {
            return Stream.empty();
        }
        return Stream.of(String.format(
                Locale.ROOT,
                "Surrogate '%s' is used outside its training domain: '%s' is %.6g, and was trained on %.6g to %.6g.",
                surrogate.name(),
                variable.name(),
                value,
                trained.lower(),
                trained.upper()));
    }
}
