package org.hullbound.runtime.internal.cause;

import java.util.List;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.runtime.internal.whatif.Requirement;
import org.hullbound.runtime.internal.whatif.Requirement.Prediction;
import org.hullbound.runtime.internal.whatif.Requirement.Rule;
import org.hullbound.runtime.internal.whatif.Requirements;
import org.hullbound.runtime.internal.whatif.Trials;

/** How long the search for a cause may take: a share of the solve, with a floor. */
final class Effort {
    private static final double SHARE = 0.1;
    private static final double FLOOR_SECONDS = 1;

    /** What is left of the time goes to the numbers in the message. */
    private static final double SHARE_FOR_SHRINKING = 0.75;

    private static final int FEW_ROWS = 10;
    private static final int LARGE_PREDICTORS = 200;

    private final double start;
    private final double endOfShare;
    private final double endOfFloor;
    private final boolean sparesLargePredictors;

    /**
     * Where a large predictor had to be searched and the rows are few, as in verifying a network, each trial with that
     * predictor is about as hard as the solve, and has little to drop. Such trials do without the floor.
     */
    Effort(Trials trials, SolveResult solved, List<Requirement> all) {
        double share = SHARE * Trials.seconds(solved.elapsed());
        this.start = trials.now();
        this.endOfShare = trials.in(share);
        this.endOfFloor = trials.in(Math.max(share, FLOOR_SECONDS));
        this.sparesLargePredictors =
                solved.nodes() > 1 && Requirements.only(Rule.class, all).size() <= FEW_ROWS;
    }

    /** The moment by which all work on these requirements must end. */
    double end(List<Requirement> part) {
        return sparesLargePredictors && size(part) > LARGE_PREDICTORS ? endOfShare : endOfFloor;
    }

    double endOfShrinking(List<Requirement> part) {
        return start + SHARE_FOR_SHRINKING * (end(part) - start);
    }

    private static long size(List<Requirement> part) {
        return Requirements.only(Prediction.class, part).stream()
                .mapToLong(prediction -> prediction.surrogate().predictor().size())
                .sum();
    }
}
