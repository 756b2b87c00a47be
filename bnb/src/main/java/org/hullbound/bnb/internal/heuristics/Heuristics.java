package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.bnb.Incumbent;
import org.hullbound.bnb.Meter;
import org.hullbound.bnb.Program;
import org.hullbound.bnb.Run;
import org.hullbound.bnb.Tune;
import org.hullbound.bnb.internal.Diagnosis;
import org.hullbound.bnb.internal.Relaxation;

/** Decides when to look for solutions, so that looking takes a steady share of the LPs. For one thread. */
public final class Heuristics implements AutoCloseable {
    private final Run run;
    private final Incumbent incumbent;
    private final Meter meter;
    private final TangentSearch search;
    private final Dive dive;
    private final Neighbours neighbours;
    private final Meter.Part polishing;
    private final Meter.Part stepping;
    private long lpsAtLastSuccess;

    /** The objective of the latest solution that this thread's neighbours are those of. */
    private double centreObjective = POSITIVE_INFINITY;

    public Heuristics(Run run, Relaxation relaxation, Meter meter) {
        this.run = run;
        this.incumbent = run.incumbent();
        this.meter = meter;
        this.neighbours = new Neighbours(Program.of(run.model(), relaxation.program()));
        this.search = new TangentSearch(run, relaxation.program(), meter);
        this.dive = new Dive(relaxation, incumbent, meter);
        this.polishing = meter.part("tangent search", "solutions");
        this.stepping = meter.part("neighbour search", "solutions");
    }

    /** Looks for solutions near the solved LP's point. Returns whether the LP was used, and so must be solved again. */
    public boolean tryFrom(Diagnosis diagnosis, double bound) {
        boolean diving = !diagnosis.isIntegral() && isAffordable(dive.lpCount(), Tune.d("diveshare", 0.03));
        if (diving) {
            dive.toWholePoint().ifPresent(this::polish);
        } else if (diagnosis.isIntegral()) {
            incumbent.offerOnNetworks(diagnosis.point());
            if (bound < incumbent.cutoff() && isAffordable(polishing.lpCount(), Tune.d("searchshare", 0.1))) {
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
        // Neighbours that the rows rule out cost no LP, so their number needs a limit of its own.
        for (int tries = 0; tries < 100 && isAffordable(stepping.lpCount(), Tune.d("stepshare", 0.2)); tries++) {
            run.checkLimits();
            if (incumbent.objective() < centreObjective) {
                centreObjective = incumbent.objective();
                incumbent.solution().ifPresent(best -> neighbours.moveTo(best.toArray()));
            }
            if (!neighbours.hasNext()) {
                break;
            }
            neighbours.next().ifPresent(point -> searchFrom(point, stepping));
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
