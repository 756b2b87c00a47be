package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.heuristics.Budgets;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.lp.WarmStart;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;

/** Rounds the fractional integers one by one, solving the relaxation in between, to reach a point to search from. */
final class Dive {
    private static final double SHARE = 0.03;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Domain domain;
    private final int[] integers;
    private final Meter.Part part;
    private final Budgets.Budget budget;

    Dive(Relaxation relaxation, Incumbent incumbent, Meter meter, Budgets budgets) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.domain = relaxation.domain();
        this.integers = relaxation.program().integers();
        this.part = meter.part(BuiltInTechnique.DIVING);
        this.budget = budgets.of(part, SHARE);
    }

    boolean isDue() {
        return part.isOn() && budget.isLeft();
    }

    /** Needs a solved LP, and leaves it to be solved again. Returns a point with whole integers, if it reaches one. */
    Optional<double[]> toWholePoint() {
        int mark = domain.mark();
        WarmStart start = relaxation.cuts().save(Integer.MAX_VALUE);
        boolean reached = budget.charge(this::descend);
        part.achieved(reached ? 1 : 0);
        domain.undo(mark);
        relaxation.cuts().restore(start);
        return reached ? Optional.of(relaxation.lp().point().clone()) : Optional.empty();
    }

    private boolean descend() {
        // General integers can stay fractional for ever.
        for (int step = 0; step < 2 * integers.length + 10; step++) {
            double[] point = relaxation.lp().point();
            int column = nearestToRoundingUp(point);
            if (column < 0) {
                return true;
            }
            double above = Math.ceil(point[column]);
            if (!tryBounds(column, above, POSITIVE_INFINITY) && !tryBounds(column, NEGATIVE_INFINITY, above - 1)) {
                return false;
            }
            if (relaxation.separation().round() && !isPromising()) {
                return false;
            }
        }
        return false;
    }

    /** Switching something on decides more than switching it off, so dives round up. */
    private int nearestToRoundingUp(double[] point) {
        int best = -1;
        double largest = Tolerances.FEASIBILITY;
        for (int column : integers) {
            double value = domain.clamp(column, point[column]);
            double fraction = value - Math.floor(value);
            if (fraction > largest && fraction < 1 - Tolerances.FEASIBILITY) {
                best = column;
                largest = fraction;
            }
        }
        return best;
    }

    private boolean tryBounds(int column, double lower, double upper) {
        int mark = domain.mark();
        domain.impose(column, lower, upper);
        if (relaxation.propagate(mark) && isPromising()) {
            return true;
        }
        domain.undo(mark);
        return false;
    }

    private boolean isPromising() {
        return relaxation.solve() == LpOutcome.SOLVED && relaxation.bound() < incumbent.cutoff();
    }
}
