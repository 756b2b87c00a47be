package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;

/** Narrows each column to where the LP's objective can stay below the cut-off. */
record ReducedCosts(Relaxation relaxation, Incumbent incumbent, Meter.Part part) implements LpPropagator {
    @Override
    public boolean propagate() {
        Domain domain = relaxation.domain();
        double room = incumbent.useCutoff() - relaxation.bound();
        for (int column = 0; column < domain.columns() && room < POSITIVE_INFINITY; column++) {
            double cost = relaxation.lp().reducedCost(column);
            if (cost > 0) {
                domain.restrict(column, NEGATIVE_INFINITY, domain.lower(column) + room / cost);
            } else if (cost < 0) {
                domain.restrict(column, domain.upper(column) + room / cost, POSITIVE_INFINITY);
            }
        }
        return true;
    }
}
