package org.hullbound.bnb.internal.run;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.jspecify.annotations.Nullable;

/** The best solution so far. It takes only points that pass the check on the user's own model. Thread-safe. */
public final class Incumbent {
    /** Prunes a little short of the full gap, so that round-off cannot leave the final gap just open. */
    private static final double GAP_USED = 0.999;

    private final Model model;
    private final double gap;
    private final Consumer<Solution> onImprovement;
    private volatile @Nullable Solution best;
    private volatile double objective = POSITIVE_INFINITY;
    private volatile double lowestCutoffUsed = POSITIVE_INFINITY;

    Incumbent(Model model, double gap, Consumer<Solution> onImprovement) {
        this.model = model;
        this.gap = gap;
        this.onImprovement = onImprovement;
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
        return cutoffFor(objective);
    }

    /** The cut-off, for a caller that discards all points beyond it. The final bound can then be no higher. */
    public double useCutoff() {
        double cutoff = cutoff();
        if (cutoff < lowestCutoffUsed) {
            synchronized (this) {
                lowestCutoffUsed = Math.min(lowestCutoffUsed, cutoff);
            }
        }
        return cutoff;
    }

    /** A bound on all points, given a bound on those that no cut-off has discarded. */
    double overallBound(double bound) {
        return Math.min(bound, Math.min(lowestCutoffUsed, objective));
    }

    boolean isProvedBy(double bound) {
        return best != null && objective - bound <= Tolerances.allowedGap(objective, gap);
    }

    /** Moves the point's outputs onto their networks, and offers that. Returns whether it became the best. */
    public boolean offerOnNetworks(double[] point) {
        return offer(onNetworks(point), Precision.SHARP::isMetBy);
    }

    private Solution onNetworks(double[] point) {
        double[] moved = rounded(point).toArray();
        // An output may feed a surrogate that comes earlier in the list, so go round until nothing moves.
        boolean moving = true;
        for (int pass = 0; moving && pass < model.surrogates().size(); pass++) {
            moving = false;
            for (Surrogate surrogate : model.surrogates()) {
                double[] outputs = surrogate.network().evaluate(surrogate.inputsAt(moved));
                for (int o = 0; o < outputs.length; o++) {
                    int column = surrogate.output(o).index();
                    double value = tidy(surrogate.output(o), outputs[o]);
                    moving |= moved[column] != value;
                    moved[column] = value;
                }
            }
        }
        return Solution.of(model, moved);
    }

    /**
     * Offers the point with its outputs where they are, unless its objective profits from their being off the networks.
     * Returns whether it became the best.
     */
    public boolean offerAsItIs(double[] point) {
        Solution solution = rounded(point);
        double profit = model.sense().sign() * (onNetworks(point).objective() - solution.objective());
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
            onImprovement.accept(solution);
            return true;
        }
    }

    /** The point over the model's variables, with whole integers and no value outside its bounds. */
    public Solution rounded(double[] point) {
        return Solution.of(
                model,
                model.variables().stream()
                        .mapToDouble(variable -> tidy(variable, point[variable.index()]))
                        .toArray());
    }

    private double tidy(Variable variable, double value) {
        double inside = Math.max(model.lower(variable), Math.min(model.upper(variable), value));
        return (model.isInteger(variable) ? Math.rint(inside) : inside) + 0.0;
    }

    private boolean improves(double value) {
        return value + 1e-12 * Math.abs(value) < objective;
    }

    private double cutoffFor(double value) {
        return value == POSITIVE_INFINITY ? value : value - GAP_USED * Tolerances.allowedGap(value, gap);
    }
}
