package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;

/**
 * The true answer to a problem, against which a result is judged.
 *
 * @param minimum the optimum in the sense of minimising, which negating both objective and sense leaves as it is.
 *     Infinite where the problem is infeasible, and negative infinity where it is unbounded.
 * @param point an optimal point by variable name, or an empty map
 */
record Truth(double minimum, Map<String, Double> point) {
    Truth(double minimum) {
        this(minimum, Map.of());
    }

    static Truth of(Model model, Hullbound solver) {
        return PatternListing.truth(model, List.of(backend(solver, "highs"), backend(solver, "ojalgo")));
    }

    static LinearBackend backend(Hullbound solver, String name) {
        return solver.plugins().backends().stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Status status() {
        return Double.isFinite(minimum) ? Status.OPTIMAL : minimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
    }

    /** What the result claims that is false. Not finishing is no falsehood. */
    Optional<String> falsehoodIn(SolveResult result, Model model) {
        // A point of icnn-bb is only within tau of the networks, and says so.
        boolean hasSolution = result.solution().isPresent() && result.status() != Status.APPROXIMATE;
        if (hasSolution && !result.solution().orElseThrow().isFeasible()) {
            return Optional.of("the point fails its check");
        }
        int sign = model.sense().sign();
        double objective = hasSolution ? sign * result.objective().orElseThrow() : POSITIVE_INFINITY;
        double bound = result.bound().isPresent() ? sign * result.bound().getAsDouble() : NEGATIVE_INFINITY;
        double slack = Double.isFinite(minimum) ? 2e-5 * (1 + Math.abs(minimum)) : 0;
        boolean decided =
                Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED).contains(result.status());
        boolean wrong = (decided && result.status() != status())
                || bound > minimum + slack
                || objective < minimum - 10 * slack
                || (result.status() == Status.OPTIMAL && objective > minimum + 1e-4 * Math.abs(minimum) + slack);
        return wrong
                ? Optional.of(
                        "the optimum is " + sign * minimum + ", but got " + result.status() + " " + result.progress())
                : Optional.empty();
    }
}
