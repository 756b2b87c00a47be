package org.hullbound.runtime.internal.advice;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;

/** What is allowed, and yet likely not what the user meant. */
final class Warnings {
    private Warnings() {}

    /** Surrogates whose variables bear their network's own names, in another order. */
    static Stream<String> about(Model model) {
        return model.surrogates().stream()
                .flatMap(surrogate -> Stream.concat(
                        reordered(
                                surrogate,
                                "inputs",
                                surrogate.inputs(),
                                surrogate.network().inputNames()),
                        reordered(
                                surrogate,
                                "outputs",
                                surrogate.outputs(),
                                surrogate.network().outputNames())));
    }

    /** Inputs outside the range on which their network was trained. */
    static Stream<String> about(Solution solution) {
        return solution.model().surrogates().stream()
                .flatMap(surrogate -> IntStream.range(
                                0, surrogate.network().domain().size())
                        .boxed()
                        .flatMap(input -> outsideDomain(surrogate, input, solution)));
    }

    private static Stream<String> reordered(
            Surrogate surrogate, String role, List<Variable> variables, List<String> names) {
        List<String> given = variables.stream().map(Variable::name).toList();
        if (given.equals(names) || !Set.copyOf(given).equals(Set.copyOf(names))) {
            return Stream.empty();
        }
        return Stream.of("Surrogate '" + surrogate.name() + "' has the " + role + " " + given
                + ", and its network names them " + names + ". They are matched by position, so check their order.");
    }

    private static Stream<String> outsideDomain(Surrogate surrogate, int input, Solution solution) {
        Variable variable = surrogate.inputs().get(input);
        double value = solution.value(variable);
        Interval trained = surrogate.network().domain().get(input);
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
