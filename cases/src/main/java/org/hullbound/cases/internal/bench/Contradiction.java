package org.hullbound.cases.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;

/**
 * Two runs on one model that cannot both be right.
 *
 * @param witness the run that has a verified point, or that found the model unbounded
 * @param denier the run whose bound or status rules that out. It may be the same run.
 */
public record Contradiction(Run witness, Run denier) {
    /** A point that is feasible only to 1e-6 can beat the true optimum by a multiple of that. */
    private static final double SLACK = 30;

    static List<Contradiction> among(List<Run> runs) {
        List<Contradiction> found = new ArrayList<>();
        for (Run denier : runs) {
            runs.stream()
                    .filter(witness -> contradicts(witness, denier))
                    .findFirst()
                    .ifPresent(witness -> found.add(new Contradiction(witness, denier)));
        }
        return found;
    }

    public String describe() {
        String denial = denier.has(Status.INFEASIBLE)
                ? " says that it is infeasible"
                : " says that nothing is better than "
                        + denier.progress().bound().orElseThrow();
        String proof = witness.has(Status.UNBOUNDED)
                ? " says that it is unbounded."
                : " has a verified point of " + witness.progress().objective().orElseThrow() + ".";
        return denier.trial() + denial + ", but " + witness.trial() + proof;
    }

    private static boolean contradicts(Run witness, Run denier) {
        if (!witness.subject().fingerprint().equals(denier.subject().fingerprint())) {
            return false;
        }
        OptionalDouble bound = denier.progress().bound();
        if (witness.has(Status.UNBOUNDED)) {
            return denier.has(Status.INFEASIBLE) || bound.isPresent();
        }
        if (witness.verification() != Verification.PASSED) {
            return false;
        }
        double objective = witness.progress().objective().orElseThrow();
        double beaten = witness.subject().sense().sign() * (bound.orElse(objective) - objective);
        return denier.has(Status.INFEASIBLE)
                || beaten > Tolerances.allowedError(SLACK * objective) + Tolerances.ABSOLUTE_GAP;
    }
}
