package org.hullbound.bnb.internal.cutting;

import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.propagation.Prober;
import org.hullbound.bnb.internal.relaxation.Relaxation;

/** Probes the binaries that are fractional at the LP's point. */
final class Probing implements LpPropagator {
    private static final int MAX_PROBES = 50;

    private final Relaxation relaxation;
    private final Meter.Part part;
    private final Prober prober;
    private final CutSink cuts;
    private final int[] integers;

    Probing(Relaxation relaxation, Meter.Part part) {
        this.relaxation = relaxation;
        this.part = part;
        this.prober = new Prober(relaxation.domain(), relaxation.propagator());
        this.cuts = relaxation.separation().sinkFor(part);
        this.integers = relaxation.program().integers();
    }

    @Override
    public Meter.Part part() {
        return part;
    }

    @Override
    public boolean propagate() {
        double[] point = relaxation.lp().point();
        int budget = MAX_PROBES;
        for (int k = 0; k < integers.length && budget > 0; k++) {
            int column = integers[k];
            if (relaxation.domain().isBinary(column)
                    && Math.abs(point[column] - Math.rint(point[column])) > Tolerances.FEASIBILITY) {
                budget--;
                if (!prober.probe(column, point, cuts)) {
                    return false;
                }
            }
        }
        return true;
    }
}
