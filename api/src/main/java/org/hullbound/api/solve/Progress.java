package org.hullbound.api.solve;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The state of a solve at one moment, in the sense of the model's objective.
 *
 * @param nodes nodes solved, counting the root as 1
 * @param openNodes nodes that wait
 * @param bound no solution is better than this
 * @param objective the objective of the best point
 * @param elapsed the time since the solve began
 */
public record Progress(long nodes, long openNodes, OptionalDouble bound, OptionalDouble objective, Duration elapsed) {
    /** The distance between bound and objective, relative to the objective. */
    public OptionalDouble gap() {
        return Tolerances.gap(objective, bound);
    }
}
