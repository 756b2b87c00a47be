package org.hullbound.bnb.internal.heuristics;

import org.hullbound.bnb.Incumbent;
import org.hullbound.bnb.Meter;
import org.hullbound.bnb.Program;
import org.hullbound.bnb.Run;
import org.hullbound.bnb.Tune;
import org.hullbound.bnb.internal.Diagnosis;
import org.hullbound.bnb.internal.Relaxation;

/** Decides when to look for solutions, so that looking takes a steady share of the LPs. For one thread. */
public final class Heuristics implements AutoCloseable {
    private final Incumbent incumbent;
    private final Meter meter;
    private final TangentSearch search;
    private final Dive dive;

    private long lpsAtLastSuccess;

    public Heuristics(Run run, Program outerModel, Relaxation relaxation, Meter meter) {
        this.incumbent = run.incumbent();
        this.meter = meter;
        this.search = new TangentSearch(run, outerModel, relaxation.program().sites(), meter);
        this.dive = new Dive(relaxation, incumbent, meter);
    }

    /** Looks for solutions near the solved LP's point. Returns whether the LP was used, and so must be solved again. */
    public boolean tryFrom(Diagnosis diagnosis) {
        if (diagnosis.isIntegral()) {
            incumbent.offerOnNetworks(diagnosis.point());
            if (isAffordable(search.lpCount(), Tune.d("searchshare", 0.1))) {
                polish(diagnosis.point());
            }
            return false;
        }
        if (!isAffordable(dive.lpCount(), Tune.d("diveshare", 0.03))) {
            return false;
        }
        dive.toWholePoint().ifPresent(this::polish);
        return true;
    }

    /** Searches from a point with nearly whole integers, whatever it costs. */
    public void polish(double[] point) {
        if (search.searchFrom(point)) {
            lpsAtLastSuccess = meter.lpCount();
        }
    }

    /** The share is larger with no solution yet, and falls as successes recede. */
    private boolean isAffordable(long spent, double share) {
        long total = meter.lpCount();
        if (incumbent.solution().isEmpty()) {
            return spent <= 4 * share * total;
        }
        long recent = Math.min(total, 2 * lpsAtLastSuccess + 2000);
        return spent <= share * (recent + 0.2 * (total - recent));
    }

    @Override
    public void close() {
        search.close();
    }
}
