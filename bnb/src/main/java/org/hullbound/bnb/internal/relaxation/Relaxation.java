package org.hullbound.bnb.internal.relaxation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.CutRows;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;

/** One worker's LP relaxation: the program, the present box, and the cuts that hold in it. */
public final class Relaxation implements AutoCloseable {
    /** A cut must be violated by this share of its terms. Any less is within the backend's tolerance. */
    private static final double MIN_DEPTH = 1e-8;

    private final Run run;
    private final Program program;
    private final Domain domain;
    private final Propagator propagator;
    private final CheckedLp lp;
    private final CutRows cuts;
    private final Row objective;
    private final int cutoffRow;
    private final Meter.Part[] separators;
    private final Meter.Part propagation;
    private final List<Row> pending = new ArrayList<>();
    private final CutSink sink = this::collect;
    private final double[] rootSizes;

    public Relaxation(Run run, Program program, Meter meter) {
        this.run = run;
        this.program = program;
        this.domain = new Domain(program);
        this.propagator = new Propagator(program, domain);
        this.objective = program.objectiveRow();
        this.lp = new CheckedLp(run, meter);
        lp.catchUpWith(program);
        this.cutoffRow = lp.rows();
        lp.addRows(List.of(objective));
        lp.minimize(objective);
        this.cuts = new CutRows(lp);
        this.separators = program.encodings().stream()
                .map(encoded -> meter.part(encoded.encoder(), "cuts"))
                .toArray(Meter.Part[]::new);
        this.propagation = meter.part("propagation", "bounds");
        this.rootSizes = IntStream.range(0, program.columns())
                .mapToDouble(j -> Math.min(1, Math.max(Math.abs(program.lower(j)), Math.abs(program.upper(j)))))
                .toArray();
    }

    public Program program() {
        return program;
    }

    public Domain domain() {
        return domain;
    }

    public Propagator propagator() {
        return propagator;
    }

    public CheckedLp lp() {
        return lp;
    }

    public CutRows cuts() {
        return cuts;
    }

    /** Takes the cuts that the LP's point violates, until {@link #flushCuts}. */
    public CutSink sink() {
        return sink;
    }

    /** Follows up the changes since a mark. Returns false where no better point than the incumbent is left. */
    public boolean propagate(int mark) {
        propagation.enter();
        int before = domain.mark();
        boolean feasible = propagator.propagateFrom(mark);
        if (feasible) {
            int settled = domain.mark();
            propagator.applyCutoff(run.incumbent().useCutoff());
            feasible = propagator.propagateFrom(settled);
        }
        propagation.achieved(domain.mark() - before);
        propagation.leave();
        return feasible;
    }

    /** Solves for the present box and objective. */
    public LpOutcome solve() {
        lp.setBounds(domain);
        LpOutcome outcome = lp.solve();
        if (outcome == LpOutcome.SOLVED) {
            cuts.age();
            program.complete(lp.point());
        }
        return outcome;
    }

    /** The bound of the last solve for the program's objective. */
    public double bound() {
        return lp.bound() + program.offset();
    }

    /** Asks every encoding for cuts at the LP's point, and adds them. Returns whether there were any. */
    public boolean separate() {
        for (int e = 0; e < separators.length; e++) {
            int before = pending.size();
            separators[e].enter();
            program.encodings().get(e).encoding().separate(domain, lp.point(), sink);
            separators[e].achieved(pending.size() - before);
            separators[e].leave();
        }
        return flushCuts();
    }

    public boolean flushCuts() {
        if (pending.isEmpty()) {
            return false;
        }
        cuts.add(pending);
        pending.clear();
        return true;
    }

    public void dropPendingCuts() {
        pending.clear();
    }

    /** Turns the objective into a row that the incumbent limits, so that the LP can be asked about single columns. */
    public void holdObjectiveToCutoff() {
        lp.setRowBounds(cutoffRow, NEGATIVE_INFINITY, run.incumbent().useCutoff() - program.offset());
    }

    public void restoreObjective() {
        lp.setRowBounds(cutoffRow, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        lp.minimize(objective);
    }

    /** Narrows each column to where the last LP's objective can stay below a limit. */
    public void fixByReducedCosts(double room) {
        for (int column = 0; column < domain.columns() && room < POSITIVE_INFINITY; column++) {
            double cost = lp.reducedCost(column);
            if (cost > 0) {
                domain.restrict(column, NEGATIVE_INFINITY, domain.lower(column) + room / cost);
            } else if (cost < 0) {
                domain.restrict(column, domain.upper(column) + room / cost, POSITIVE_INFINITY);
            }
        }
    }

    @Override
    public void close() {
        lp.close();
    }

    private void collect(Row cut) {
        double[] point = lp.point();
        double size = 0;
        for (int k = 0; k < cut.size(); k++) {
            size = Math.max(
                    size,
                    Math.abs(cut.coefficient(k))
                            * Math.max(rootSizes[cut.column(k)], 1e-2 * Math.abs(point[cut.column(k)])));
        }
        if (cut.violation(point) > MIN_DEPTH * size && Double.isFinite(size)) {
            pending.add(cut);
        }
    }
}
