package org.hullbound.cases.internal.bench;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.solve.Check;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;

/** Checks a result against the model, trusting nothing that the solver says of it. */
final class Verifier {
    private final Model model;
    private final SolveOptions options;

    Verifier(Model model, SolveOptions options) {
        this.model = model;
        this.options = options;
    }

    /** The note says what is wrong, if anything is. */
    record Finding(Verification verification, String note) {}

    Finding verify(SolveResult result) {
        boolean optimal = result.status() == Status.OPTIMAL;
        if (result.solution().isEmpty()) {
            return optimal ? failure("it is called optimal but has no point") : new Finding(Verification.NO_POINT, "");
        }
        Solution point = Solution.of(model, result.solution().get().toArray());
        List<Check> violations = point.violations();
        boolean tolerant = !optimal && options.method() == Method.ICNN_BB && isWithinTau(point);
        for (Check violation : violations) {
            if (!tolerant || violation.kind() != Check.Kind.SURROGATE) {
                return failure(violation.describe());
            }
        }
        double objective = point.objective();
        double allowed = Tolerances.allowedError(objective);
        if (Math.abs(result.objective().orElse(POSITIVE_INFINITY) - objective) > allowed) {
            return failure("the objective is not that of the point, which is " + objective);
        }
        double distance = Math.abs(result.bound().orElse(POSITIVE_INFINITY) - objective);
        if (optimal && distance > 1.001 * Tolerances.allowedGap(objective, options.gap())) {
            return failure("it is called optimal with the gap still open");
        }
        return new Finding(violations.isEmpty() ? Verification.PASSED : Verification.WITHIN_TAU, "");
    }

    private boolean isWithinTau(Solution point) {
        for (Surrogate surrogate : point.model().surrogates()) {
            double[] exact = surrogate.predictor().evaluate(point.values(surrogate.inputs()));
            double[] given = point.values(surrogate.outputs());
            for (int o = 0; o < exact.length; o++) {
                double allowed = options.tau() * Math.abs(exact[o]) + Tolerances.allowedError(exact[o]);
                if (!Double.isFinite(given[o] - exact[o]) || Math.abs(given[o] - exact[o]) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Finding failure(String note) {
        return new Finding(Verification.FAILED, note);
    }
}
