package org.hullbound.bnb.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.CutRows;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.propagation.Domain;

/** Collects the cuts that a relaxation's point violates, from the encodings, the pool and techniques. For one thread. */
public final class Separation {
    /** A cut must be violated by this share of its terms. Any less is within the backend's tolerance. */
    private static final double MIN_DEPTH = 1e-8;

    private final List<Encoded> encodings;
    private final Domain domain;
    private final CheckedLp lp;
    private final CutRows rows;
    private final CutPool pool;
    private final Sink[] sinks;
    private final Sink fromPool;
    private final List<Row> pending = new ArrayList<>();
    private final double[] rootSizes;

    Separation(EncodedProgram program, Domain domain, CheckedLp lp, CutRows rows, CutPool pool, Meter meter) {
        this.encodings = program.encodings();
        this.domain = domain;
        this.lp = lp;
        this.rows = rows;
        this.pool = pool;
        this.sinks = encodings.stream()
                .map(encoded -> new Sink(meter.part(encoded.encoder(), "cuts")))
                .toArray(Sink[]::new);
        this.fromPool = new Sink(meter.part(BuiltInTechnique.CUT_POOL));
        this.rootSizes = IntStream.range(0, domain.columns())
                .mapToDouble(j -> Math.min(1, Math.max(Math.abs(program.lower(j)), Math.abs(program.upper(j)))))
                .toArray();
    }

    /** Takes a technique's cuts, which enter the LP with the next round. */
    public CutSink sinkFor(Meter.Part technique) {
        return new Sink(technique);
    }

    /** Asks every encoding for cuts at the LP's point, and adds all that are waiting. Returns whether there were any. */
    public boolean round() {
        for (int e = 0; e < sinks.length; e++) {
            sinks[e].part.enter();
            try {
                encodings.get(e).encoding().separate(domain, lp.point(), sinks[e]);
            } finally {
                sinks[e].part.leave();
            }
        }
        if (pending.isEmpty()) {
            return false;
        }
        rows.add(pending);
        pending.clear();
        return true;
    }

    /** Has the pool's best cuts enter the LP with the next round. */
    public void consultPool() {
        if (fromPool.part.isOn()) {
            fromPool.part.enter();
            pool.separate(lp.point(), fromPool);
            fromPool.part.leave();
        }
    }

    /** Puts all the LP's cuts in the pool, for a node that is all that is left of the search. */
    public void poolAll() {
        for (int k = 0; k < rows.size() && fromPool.part.isOn(); k++) {
            pool.add(rows.get(k));
        }
    }

    public void dropPending() {
        pending.clear();
    }

    private boolean isDeep(Row cut) {
        double[] point = lp.point();
        double size = 0;
        for (int k = 0; k < cut.size(); k++) {
            size = Math.max(
                    size,
                    Math.abs(cut.coefficient(k))
                            * Math.max(rootSizes[cut.column(k)], 1e-2 * Math.abs(point[cut.column(k)])));
        }
        return cut.violation(point) > MIN_DEPTH * size && Double.isFinite(size);
    }

    private final class Sink implements CutSink {
        final Meter.Part part;

        Sink(Meter.Part part) {
            this.part = part;
        }

        @Override
        public void add(Row cut) {
            domain.debugSolution().checkCut(domain, cut, part.name());
            take(cut);
        }

        @Override
        public void addGlobal(Row cut) {
            domain.debugSolution().checkGlobalCut(cut, part.name());
            if (take(cut) && fromPool.part.isOn()) {
                pool.add(cut);
            }
        }

        private boolean take(Row cut) {
            boolean deep = isDeep(cut);
            if (deep) {
                pending.add(cut);
                part.achieved(1);
            }
            return deep;
        }
    }
}
