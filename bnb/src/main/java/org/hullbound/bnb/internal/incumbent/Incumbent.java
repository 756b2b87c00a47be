package org.hullbound.bnb.internal.incumbent;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.jspecify.annotations.Nullable;

/** The best solution so far, and the cut-off that it sets. It takes only points that pass the check on the model. Thread-safe. */
public final class Incumbent {
    /** Prunes a little short of the full gap, so that round-off cannot leave the final gap just open. */
    private static final double GAP_USED = 0.999;

    private final Model model;
    private final double gap;
    private final double spared;
    private final WholeObjective whole;
    private final Consumer<Solution> onImprovement;
    private volatile @Nullable Solution best;
    private volatile double objective = POSITIVE_INFINITY;
    private volatile double cutoff;
    private volatile double lowestCutoffUsed = POSITIVE_INFINITY;

    public Incumbent(Model model, double gap, Consumer<Solution> onImprovement) {
        this(model, gap, POSITIVE_INFINITY, NEGATIVE_INFINITY, WholeObjective.NONE, onImprovement);
    }

    /**
     * Objectives are in the sense of minimising.
     *
     * @param cutoff the cut-off to start from
     * @param spared no reduction discards points up to this objective, so that none may exclude a debug solution
     * @param whole the values to which the cut-off and the overall bound are rounded
     */
    public Incumbent(
            Model model,
            double gap,
            double cutoff,
            double spared,
            WholeObjective whole,
            Consumer<Solution> onImprovement) {
        this.model = model;
        this.gap = gap;
        this.cutoff = whole.tighten(cutoff);
        this.whole = whole;
        this.spared = spared;
        this.onImprovement = onImprovement;
    }

    public Model model() {
        return model;
    }

    public Optional<Solution> solution() {
        return Optional.ofNullable(best);
    }

    /** In the sense of minimising. Infinite while there is no solution. */
    public double objective() {
        return objective;
    }

    /** A node whose bound reaches this has nothing to offer. */
    public double cutoff() {
        return cutoff;
    }

    /** The cut-off, for a caller that discards all points beyond it. The final bound can then be no higher. */
    public double useCutoff() {
        double used = Math.max(cutoff, spared);
        if (used < lowestCutoffUsed) {
            synchronized (this) {
                lowestCutoffUsed = Math.min(lowestCutoffUsed, used);
            }
        }
        return used;
    }

    /** A bound on all points, given a bound on those that no cut-off has discarded. */
    public double overallBound(double bound) {
        return Math.min(whole.roundUp(Math.min(bound, lowestCutoffUsed)), objective);
    }

    public boolean isProvedBy(double bound) {
        return best != null && objective - bound <= Tolerances.allowedGap(objective, gap);
    }

    /** Moves the point's outputs onto their predictors, and offers that. Returns whether it became the best. */
    public boolean offerOnPredictors(double[] point) {
        return offer(Rounding.toPredictors(model, point), Precision.SHARP::isMetBy);
    }

    /**
     * Offers the point with its outputs where they are, unless its objective profits from their being off the predictors.
     * Returns whether it became the best.
     */
    public boolean offerAsItIs(double[] point) {
        Solution solution = Rounding.toBounds(model, point);
        double profit =
                model.sense().sign() * (Rounding.toPredictors(model, point).objective() - solution.objective());
        return profit <= 0.1 * Tolerances.allowedGap(solution.objective(), gap)
                && offer(solution, Precision.FAIR::isMetBy);
    }

    /** Returns whether it became the best. */
    public boolean offer(Solution solution) {
        return offer(solution, Solution::isFeasible);
    }

    private boolean offer(Solution solution, Predicate<Solution> test) {
        double value = model.sense().sign() * solution.objective();
        if (!improves(value) || !test.test(solution)) {
            return false;
        }
        synchronized (this) {
            if (!improves(value)) {
                return false;
            }
            best = solution;
            objective = value;
            cutoff = Math.min(cutoff, whole.tighten(value - GAP_USED * Tolerances.allowedGap(value, gap)));
            onImprovement.accept(solution);
            return true;
        }
    }

    private boolean improves(double value) {
        return value + 1e-12 * Math.abs(value) < objective;
    }
}
