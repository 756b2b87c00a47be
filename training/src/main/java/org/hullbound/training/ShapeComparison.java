package org.hullbound.training;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hullbound.api.network.Shape;

/** Weighs the better of the convex and the concave fit against the general one. */
final class ShapeComparison {
    private static final double STANDARD_ERRORS = 2;
    private static final double SMALL_SHARE_OF_ERROR = 0.1;
    private static final double SMALL_SHARE_OF_VARIANCE = 0.002;

    private final List<ShapeTrial> trials;
    private final ShapeTrial shaped;
    private final ShapeTrial general;
    private final double variance;
    private final double excess;

    ShapeComparison(ShapeTrial convex, ShapeTrial concave, ShapeTrial general, double variance) {
        this.trials = List.of(convex, concave, general);
        this.shaped = concave.meanError() < convex.meanError() ? concave : convex;
        this.general = general;
        this.variance = variance;
        this.excess = shaped.meanError() - general.meanError();
    }

    Diagnosis diagnosis() {
        double ratio = general.meanError() > 0 ? shaped.meanError() / general.meanError() : 1;
        double lost = variance > 0 ? excess / variance : 0;
        String name = shaped.shape().name().toLowerCase(Locale.ROOT);
        String price = String.format(
                Locale.ROOT,
                "its error is %s times a general network's, which leaves %.2f%% more of the target's variance unexplained",
                String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%.0f", ratio),
                100 * lost);
        String faster = " It solves far faster, so choose it.";
        Shape recommended = shaped.shape();
        String explanation;
        if (excess <= 0) {
            explanation = "A " + name + " network fits at least as well as a general one." + faster;
        } else if (excess <= noise()) {
            explanation =
                    "A " + name + " network fits as well as a general one, within the noise between seeds." + faster;
        } else if (excess <= SMALL_SHARE_OF_ERROR * general.meanError() || lost <= SMALL_SHARE_OF_VARIANCE) {
            explanation = "A " + name + " network fits almost as well: " + price + "." + faster;
        } else {
            recommended = Shape.GENERAL;
            explanation = "Convexity has a real price here. The better shape is " + name + ", and " + price
                    + ". Choose it only if you can accept that for a far faster solve.";
        }
        if (trials.stream().allMatch(trial -> trial.meanRSquared() < Fit.POOR_R_SQUARED)) {
            explanation += " But no shape predicts much better than the target's mean, so check the inputs first.";
        }
        return new Diagnosis(recommended, trials, ratio, lost, explanation);
    }

    /** Errors are compared split by split. The cap keeps a few wild runs from excusing a doubled error. */
    private double noise() {
        double[] differences = shaped.errors();
        double[] reference = general.errors();
        Arrays.setAll(differences, k -> differences[k] - reference[k]);
        double standardError = ShapeTrial.sampleDeviation(differences) / Math.sqrt(differences.length);
        return Math.min(STANDARD_ERRORS * standardError, general.meanError());
    }
}
