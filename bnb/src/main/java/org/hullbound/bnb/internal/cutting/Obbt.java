package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.lp.Basis;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;

/** Optimisation-based bound tightening: minimises and maximises columns over the relaxation, with the incumbent as a cut-off. For one thread. */
final class Obbt {
    /** No LP is solved for a bound that cannot move by more than this share of the width. */
    private static final double WORTH_AN_LP = 0.1;

    private final Relaxation relaxation;
    private final Domain domain;
    private final CheckedLp lp;
    private final Meter.Part part;

    /** The extremes of each column over the LP points seen so far, past which no LP can move a bound. */
    private final double[] seenLow;

    private final double[] seenHigh;
    private double shrinkage;

    Obbt(Relaxation relaxation, Meter meter) {
        this.relaxation = relaxation;
        this.domain = relaxation.domain();
        this.lp = relaxation.lp();
        this.part = meter.part(BuiltInTechnique.OBBT);
        this.seenLow = new double[domain.columns()];
        this.seenHigh = new double[domain.columns()];
    }

    /** Needs a solved LP, and leaves it to be solved again. Returns false where the node has nothing better in it. */
    boolean shrink(int[] columns) {
        return domain.reduceBy(part, () -> {
            Basis basis = lp.basis();
            System.arraycopy(lp.point(), 0, seenLow, 0, seenLow.length);
            System.arraycopy(lp.point(), 0, seenHigh, 0, seenHigh.length);
            relaxation.holdObjectiveToCutoff();
            shrinkage = 0;
            boolean open = true;
            double[] widths = Arrays.stream(columns).mapToDouble(domain::width).toArray();
            boolean[] done = new boolean[2 * columns.length];
            for (int next = nearest(columns, done); open && next >= 0; next = nearest(columns, done)) {
                done[next] = true;
                open = push(columns[next / 2], next % 2 == 0 ? 1 : -1, columns);
            }
            for (int k = 0; k < columns.length; k++) {
                double width = widths[k];
                shrinkage += width > 0 && width < POSITIVE_INFINITY
                        ? (1 - domain.width(columns[k]) / width) / columns.length
                        : 0;
            }
            relaxation.restoreObjective();
            if (open) {
                relaxation.cuts().resume(basis);
            }
            return open;
        });
    }

    boolean isOn() {
        return part.isOn();
    }

    /** The mean share of their widths that the last call took off its columns. */
    double shrinkage() {
        return shrinkage;
    }

    /** Whether the last call took enough off the widths to make another worthwhile. */
    boolean gainedMuch() {
        return shrinkage >= 0.03;
    }

    /** The bound that the LP's point is nearest to, which takes the fewest pivots to reach. */
    private int nearest(int[] columns, boolean[] done) {
        int nearest = -1;
        double least = POSITIVE_INFINITY;
        for (int k = 0; k < done.length; k++) {
            int column = columns[k / 2];
            double value = lp.point()[column];
            double distance =
                    (k % 2 == 0 ? value - domain.lower(column) : domain.upper(column) - value) / domain.width(column);
            if (!done[k] && (nearest < 0 || distance < least)) {
                nearest = k;
                least = distance;
            }
        }
        return nearest;
    }

    /** Raises the lower bound for sign 1, and lowers the upper bound for sign -1. */
    private boolean push(int column, int sign, int[] watched) {
        double atMostGained =
                sign > 0 ? seenLow[column] - domain.lower(column) : domain.upper(column) - seenHigh[column];
        if (atMostGained <= WORTH_AN_LP * domain.width(column) && atMostGained < POSITIVE_INFINITY) {
            return true;
        }
        lp.minimize(column, sign);
        LpOutcome outcome = relaxation.solve();
        if (outcome != LpOutcome.SOLVED) {
            return outcome != LpOutcome.INFEASIBLE;
        }
        for (int other : watched) {
            seenLow[other] = Math.min(seenLow[other], lp.point()[other]);
            seenHigh[other] = Math.max(seenHigh[other], lp.point()[other]);
        }
        int mark = domain.mark();
        double bound = sign * (lp.bound() - 1e-9 * Math.abs(lp.bound()));

        domain.restrict(column, sign > 0 ? bound : NEGATIVE_INFINITY, sign > 0 ? POSITIVE_INFINITY : bound);

        if (!relaxation.propagate(mark)) {
            return false;
        }
        relaxation.separation().round();
        return true;
    }
}
