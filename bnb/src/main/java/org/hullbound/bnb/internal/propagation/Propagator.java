package org.hullbound.bnb.internal.propagation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Passes bound changes through rows and encodings until little moves any more. For one thread. */
public final class Propagator {
    /** A change wakes its neighbours only if it leaves at most this share of the width. */
    private static final double WAKING = 0.97;

    /** Cycles can shrink bounds for ever, so each call may visit everything only about this often. */
    private static final int VISITS = 10;

    private final Domain domain;
    private final Row[] rows;
    private final Encoded[] encodings;
    private final Meter.Part byRows;
    private final Meter.Part byEncodings;
    private final Row objective;
    private final double offset;

    /** For each column, the items that read it. Items are numbered rows first, then encodings. */
    private final int[][] readers;

    private final int[] queue;
    private final boolean[] queued;
    private boolean exhaustive;
    private int head;
    private int waiting;

    public Propagator(LinearProgram program, List<Encoded> encoded, Domain domain, Meter meter) {
        this.byRows = meter.part(BuiltInTechnique.ROW_PROPAGATION);
        this.byEncodings = meter.part(BuiltInTechnique.PREDICTOR_PROPAGATION);
        this.domain = domain;
        this.rows = byRows.isOn() ? program.rows().toArray(Row[]::new) : new Row[0];
        this.encodings = byEncodings.isOn() ? encoded.toArray(Encoded[]::new) : new Encoded[0];
        this.objective = program.objectiveRow();
        this.offset = program.offset();
        this.queue = new int[rows.length + encodings.length];
        this.queued = new boolean[queue.length];

        IntStream.Builder[] lists = new IntStream.Builder[program.columns()];
        Arrays.setAll(lists, column -> IntStream.builder());
        for (int item = 0; item < rows.length; item++) {
            for (int k = 0; k < rows[item].size(); k++) {
                lists[rows[item].column(k)].add(item);
            }
        }
        for (int e = 0; e < encodings.length; e++) {
            for (int column : encodings[e].columns()) {
                lists[column].add(rows.length + e);
            }
        }
        this.readers = Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Through the rows alone, for use inside another technique. */
    public static Propagator ofRows(LinearProgram program, Domain domain) {
        return new Propagator(program, List.of(), domain, Meter.detached());
    }

    /** As {@link #ofRows}, but even the smallest change wakes its rows. */
    public static Propagator exhaustive(LinearProgram program, Domain domain) {
        Propagator propagator = ofRows(program, domain);
        propagator.exhaustive = true;
        return propagator;
    }

    /** Visits everything. Returns false where the domain turns out empty. */
    public boolean propagateAll() {
        for (int item = 0; item < queue.length; item++) {
            enqueue(item);
        }
        return propagateFrom(domain.mark());
    }

    /** Follows up the changes since a mark on the trail. Returns false where the domain turns out empty. */
    public boolean propagateFrom(int mark) {
        wakeReaders(mark, true);
        if (waiting > 0) {
            String outer = domain.deduceAs(byRows.name());
            Meter.Part driver = byRows.isOn() ? byRows : byEncodings;
            driver.enter();
            try {
                drainQueue();
            } finally {
                driver.leave();
                domain.deduceAs(outer);
            }
        }
        return !domain.isEmpty();
    }

    private void drainQueue() {
        for (long visits = (long) VISITS * queue.length; waiting > 0; visits--) {
            int item = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            if (visits > 0 && !domain.isEmpty()) {
                int before = domain.mark();
                if (item < rows.length) {
                    RowBounds.propagate(rows[item], domain);
                    byRows.achieved(domain.mark() - before);
                } else {
                    propagate(encodings[item - rows.length]);
                }
                wakeReaders(before, exhaustive);
            }
            queued[item] = false;
        }
    }

    private void propagate(Encoded encoded) {
        int before = domain.mark();
        String outer = domain.deduceAs(encoded.encoder());
        byEncodings.enter();
        try {
            encoded.encoding().propagate(domain);
        } finally {
            byEncodings.leave();
            domain.deduceAs(outer);
        }
        byEncodings.achieved(domain.mark() - before);
    }

    /** Narrows the columns to where the objective can stay below the cut-off. Returns false where it cannot. */
    public boolean propagateCutoff(double cutoff) {
        int mark = domain.mark();
        if (cutoff < POSITIVE_INFINITY && byRows.isOn()) {
            String outer = domain.deduceAs(byRows.name());
            RowBounds.atMost(objective, 1, cutoff - offset, domain);
            domain.deduceAs(outer);
        }
        return propagateFrom(mark);
    }

    private void wakeReaders(int mark, boolean always) {
        for (int position = mark; position < domain.mark(); position++) {
            int column = domain.changedAt(position);
            if (always || domain.width(column) <= WAKING * domain.widthBefore(position)) {
                for (int item : readers[column]) {
                    enqueue(item);
                }
            }
        }
    }

    private void enqueue(int item) {
        if (!queued[item]) {
            queued[item] = true;
            queue[(head + waiting++) % queue.length] = item;
        }
    }
}
