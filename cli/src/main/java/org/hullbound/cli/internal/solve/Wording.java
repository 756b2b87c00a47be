package org.hullbound.cli.internal.solve;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.cli.internal.text.Text;

/** Models and results in words, for the terminal and the report alike. */
public final class Wording {
    private Wording() {}

    /** The variables that the user wrote. */
    public static List<Variable> variables(Model model) {
        return model.variables().stream()
                .filter(variable -> !model.isAuxiliary(variable))
                .toList();
    }

    public static String size(Model model) {
        List<Variable> variables = variables(model);
        long integers = variables.stream().filter(model::isInteger).count();
        return Text.count(variables.size(), "variable")
                + (integers > 0 ? " (" + Text.count(integers) + " integer)" : "")
                + ", " + Text.count(model.constraints().size(), "constraint")
                + ", " + Text.count(model.surrogates().size(), "surrogate");
    }

    static String route(Route route) {
        return route.method().id() + " on " + route.backend();
    }

    /** Whose word the bound, or the infeasibility, is. Empty where the result claims neither. */
    static Optional<String> proof(SolveResult result) {
        if (result.bound().isEmpty() && result.status() != Status.INFEASIBLE) {
            return Optional.empty();
        }
        String claim = result.bound().isPresent() ? "the bound" : "the infeasibility";
        return Optional.of(
                result.boundVerified()
                        ? claim + " is verified by hullbound's own checks"
                        : claim + " is not verified, and rests on the word of "
                                + result.route().backend());
    }

    static String outcome(SolveResult result) {
        return switch (result.status()) {
            case OPTIMAL -> "Solved to a proven optimum of " + Text.number(result.objective()) + "." + limit(result);
            case INFEASIBLE ->
                result.cause().map(Cause::message).orElse("No point meets all constraints and networks at once.");
            case UNBOUNDED -> "The objective can be improved without end.";
            case TIME_LIMIT -> unfinished("Stopped at the time limit", result);
            case NODE_LIMIT -> unfinished("Stopped at the node limit", result);
            case MEMORY_LIMIT -> unfinished("Stopped for lack of memory", result);
            case INTERRUPTED -> unfinished("Interrupted", result);
            case NUMERICAL_TROUBLE -> unfinished("Stopped by numerical trouble", result);
            case APPROXIMATE ->
                "Ended at a point of objective " + Text.number(result.objective())
                        + " that is only within tau of the networks, and so is no exact solution." + limit(result);
            case RELAXATION_ONLY -> "The epigraph's optimum is off the networks, so it is no solution." + limit(result);
        };
    }

    private static String unfinished(String why, SolveResult result) {
        String point = result.solution().isPresent()
                ? " with a best point of " + Text.number(result.objective()) + "."
                : " before a point was found.";
        return why + point + limit(result);
    }

    private static String limit(SolveResult result) {
        return result.bound().isPresent() ? " No solution is better than " + Text.number(result.bound()) + "." : "";
    }
}
