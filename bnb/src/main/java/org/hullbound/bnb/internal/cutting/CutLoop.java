package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;

/** Solves a node's LP and adds cuts, for as long as that raises the bound. For one thread. */
final class CutLoop {
    /** A round that closes less than this share of the gap is idle. */
    private static final double STALLED = 0.05;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Domain domain;
    private final List<LpPropagator> propagators;
    private double bound;
    private DoubleConsumer onBound = unused -> {};

    CutLoop(Relaxation relaxation, Incumbent incumbent, Meter meter) {
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        this.domain = relaxation.domain();
        this.propagators = List.of(
                new ReducedCosts(relaxation, incumbent, meter.part(BuiltInTechnique.REDUCED_COSTS)),
                new Probing(relaxation, meter.part(BuiltInTechnique.PROBING)));
    }

    void begin(double inheritedBound, DoubleConsumer listener) {
        bound = inheritedBound;
        onBound = listener;
    }

    /** The best bound that has been proved for this node. */
    double bound() {
        return bound;
    }

    boolean isCutOff() {
        return bound >= incumbent.cutoff();
    }

    /** Where it returns {@code SOLVED}, the LP is solved, and either cut off or up to date with the box. */
    LpOutcome run(int maxRounds) {
        int idleRounds = 0;
        for (int round = 0; ; round++) {
            LpOutcome outcome = relaxation.solve();
            if (outcome != LpOutcome.SOLVED) {
                return outcome;
            }
            double before = bound;
            if (relaxation.bound() > bound) {
                bound = relaxation.bound();
                onBound.accept(bound);
            }
            double open = incumbent.cutoff() < POSITIVE_INFINITY ? incumbent.cutoff() - before : 0.01 * Math.abs(bound);
            idleRounds = round > 0 && bound - before <= STALLED * open ? idleRounds + 1 : 0;
            if (isCutOff() || round >= maxRounds || idleRounds > maxRounds / 10) {
                return outcome;
            }
            int mark = domain.mark();
            if (!propagate()) {
                relaxation.separation().dropPending();
                return LpOutcome.INFEASIBLE;
            }
            if (round == 0) {
                relaxation.separation().consultPool();
            }
            if (!relaxation.separation().round() && holdsPoint(mark)) {
                return outcome;
            }
        }
    }

    private boolean propagate() {
        int settled = domain.mark();
        for (LpPropagator propagator : propagators) {
            if (!domain.reduceBy(propagator.part(), propagator::propagate) || !relaxation.propagate(settled)) {
                return false;
            }
            settled = domain.mark();
        }
        return true;
    }

    /** Whether the LP's point is still inside the bounds that have changed since the mark. */
    private boolean holdsPoint(int mark) {
        double[] point = relaxation.lp().point();
        for (int position = mark; position < domain.mark(); position++) {
            int column = domain.changedAt(position);
            if (Math.abs(domain.clamp(column, point[column]) - point[column]) > 1e-9 * (1 + Math.abs(point[column]))) {
                return false;
            }
        }
        return true;
    }
}
