package org.hullbound.training;

import java.util.List;
import org.hullbound.api.network.Shape;

/**
 * Which shape suits a table.
 *
 * @param recommended convex or concave where that fits as well as a general network, and general otherwise
 * @param trials the convex, the concave and the general trial
 * @param errorRatio the error of the better of convex and concave, over the general error: the price of convexity
 * @param varianceLost the same price as a share of the target's variance; negative where the general network did worse
 * @param explanation the grounds for the recommendation, in a few sentences
 */
public record Diagnosis(
        Shape recommended, List<ShapeTrial> trials, double errorRatio, double varianceLost, String explanation) {
    public Diagnosis {
        trials = List.copyOf(trials);
    }

    public ShapeTrial trial(Shape shape) {
        return trials.stream().filter(trial -> trial.shape() == shape).findAny().orElseThrow();
    }
}
