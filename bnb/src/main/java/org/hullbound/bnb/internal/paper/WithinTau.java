package org.hullbound.bnb.internal.paper;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.incumbent.Rounding;
import org.jspecify.annotations.Nullable;

/** The incumbent of the paper's algorithm, whose outputs need only be near their networks. Thread-safe. */
public final class WithinTau {
    private final Model model;
    private final double tau;
    private @Nullable Solution best;

    public WithinTau(Model model, double tau) {
        this.model = model;
        this.tau = tau;
    }

    public synchronized Optional<Solution> solution() {
        return Optional.ofNullable(best);
    }

    /** In the sense of minimising, and counting a given start. Infinite while there is no point. */
    synchronized double objective(Incumbent incumbent) {
        return Math.min(incumbent.objective(), best == null ? POSITIVE_INFINITY : value(best));
    }

    /** Returns whether the point is acceptable, and keeps it if it is also the best. */
    boolean offer(double[] point, Incumbent incumbent) {
        Solution solution = Rounding.toBounds(model, point);
        if (!model.surrogates().stream().allMatch(surrogate -> isNear(surrogate, solution))
                || solution.violations().stream().anyMatch(check -> check.kind() != Check.Kind.SURROGATE)) {
            return false;
        }
        synchronized (this) {
            if (value(solution) < objective(incumbent)) {
                best = solution;
                incumbent.offer(solution);
            }
        }
        return true;
    }

    /** Where the network gives 0 there is no relative error, and the usual absolute tolerance takes over. */
    private boolean isNear(Surrogate surrogate, Solution solution) {
        double[] exact = surrogate.predictor().evaluate(solution.values(surrogate.inputs()));
        return IntStream.range(0, exact.length)
                .allMatch(o -> Math.abs(solution.value(surrogate.output(o)) - exact[o])
                        <= Math.max(tau * Math.abs(exact[o]), Tolerances.allowedError(exact[o])));
    }

    private double value(Solution solution) {
        return model.sense().sign() * solution.objective();
    }
}
