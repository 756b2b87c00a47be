package org.hullbound.bnb.internal.heuristics;

import java.util.Optional;
import org.hullbound.bnb.internal.relaxation.Diagnosis;
import org.hullbound.bnb.internal.relaxation.Relaxation;
import org.hullbound.bnb.internal.run.Incumbent;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;

/** Decides when to look for solutions, so that looking takes a steady share of the LPs. For one thread. */
public final class Heuristics implements AutoCloseable {

    private static final double DIVING_SHARE = 0.03;
    private static final double POLISHING_SHARE = 0.1;
    private static final double STEPPING_SHARE = 0.2;

    private final Incumbent incumbent;
    private final Meter meter;
    private final TangentSearch search;
    private final Dive dive;
    private final Neighbours neighbours;
    private final Meter.Part polishing;
    private final Meter.Part stepping;
    private long lpsAtLastSuccess;

    public Heuristics(Run run, Relaxation relaxation, Neighbours neighbours, Meter meter) {

        this.incumbent = run.incumbent();
        this.meter = meter;
        this.neighbours = neighbours;
        this.search = new TangentSearch(run, relaxation.program(), meter);
        this.dive = new Dive(relaxation, incumbent, meter);
        this.polishing = meter.part("tangent search", "solutions");
        this.stepping = meter.part("neighbour search", "solutions");
    }

    /** Looks for solutions near the solved LP's point. Returns whether the LP was used, and so must be solved again. */
    public boolean tryFrom(Diagnosis diagnosis, double bound) {
        boolean diving = !diagnosis.isIntegral() && isAffordable(dive.lpCount(), DIVING_SHARE);
        if (diving) {
            dive.toWholePoint().ifPresent(this::polish);
        } else if (diagnosis.isIntegral()) {
            incumbent.offerOnNetworks(diagnosis.point());
            if (bound < incumbent.cutoff() && isAffordable(polishing.lpCount(), POLISHING_SHARE)) {
                polish(diagnosis.point());
            }
        }
        if (bound < incumbent.cutoff()) {
            stepping.measure(this::tryNeighbours);
        }
        return diving;
    }

    /** Searches from a point with nearly whole integers, whatever it costs. */
    public void polish(double[] point) {
        polishing.measure(() -> searchFrom(point, polishing));
    }

    private boolean tryNeighbours() {
        while (isAffordable(stepping.lpCount(), STEPPING_SHARE)) {
            Optional<double[]> next = neighbours.next(incumbent);
            if (next.isEmpty()) {
                return false;
            }
            searchFrom(next.get(), stepping);
        }
        return true;
    }

    private boolean searchFrom(double[] point, Meter.Part part) {
        boolean improved = search.searchFrom(point);
        if (improved) {
            part.achieved(1);
            lpsAtLastSuccess = meter.lpCount();
        }
        return improved;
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
