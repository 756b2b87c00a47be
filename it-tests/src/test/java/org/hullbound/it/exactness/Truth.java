package org.hullbound.it.exactness;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;

/**
 * The true answer to a problem, against which a result is judged.
 *
 * @param optimum empty where the problem is infeasible
 */
record Truth(OptionalDouble optimum) {
    static Truth of(Model model, Hullbound solver) {
        return new Truth(PatternListing.optimum(model, highs(solver)));
    }

    static LinearBackend highs(Hullbound solver) {
        return solver.plugins().backends().stream()
                .filter(backend -> backend.name().equals("highs"))
                .findFirst()
                .orElseThrow();
    }

    Truth negated() {
        return new Truth(optimum.stream().map(value -> -value).findAny());
    }

    Status status() {
        return optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
    }

    /** What the result claims that is false. Not finishing is no falsehood. */
    Optional<String> falsehoodIn(SolveResult result, Model model) {
        if (result.solution().isPresent() && !result.solution().get().isFeasible()) {
            return Optional.of("the point fails its check");
        }
        if (optimum.isEmpty()) {
            return result.solution().isPresent() || result.status() == Status.UNBOUNDED
                    ? Optional.of("it is infeasible")
                    : Optional.empty();
        }
        double best = optimum.getAsDouble();
        double slack = 2e-5 * (1 + Math.abs(best));
        int sign = model.sense().sign();
        boolean wrong = result.status() == Status.INFEASIBLE
                || result.status() == Status.UNBOUNDED
                || sign * (result.bound().orElse(best) - best) > slack
                || sign * (best - result.objective().orElse(best)) > 10 * slack
                || (result.status() == Status.OPTIMAL
                        && sign * (result.objective().orElseThrow() - best) > 1e-4 * Math.abs(best) + slack);
        return wrong
                ? Optional.of("the optimum is " + best + ", but got " + result.status() + " " + result.progress())
                : Optional.empty();
    }
}
