package org.hullbound.bnb.internal.propagation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.Encoded;
import org.hullbound.bnb.internal.program.Program;

/** Passes bound changes through rows and encodings until little moves any more. For one thread. */
public final class Propagator {
    /** A change wakes its neighbours only if it leaves at most this share of the width. */
    private static final double WAKING = 0.97;

    /** Cycles can shrink bounds for ever, so each call may visit everything only about this often. */
    private static final int VISITS = 10;

    private final Domain domain;
    private final Row[] rows;
    private final Encoding[] encodings;
    private final Row objective;
    private final double offset;

    /** For each column, the items that read it. Items are numbered rows first, then encodings. */
    private final int[][] readers;

    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int waiting;

    public Propagator(Program program, Domain domain) {
        this.domain = domain;
        this.rows = program.rows().toArray(Row[]::new);
        this.encodings = program.encodings().stream().map(Encoded::encoding).toArray(Encoding[]::new);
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
            for (int column : program.encodings().get(e).columns()) {
                lists[column].add(rows.length + e);
            }
        }
        this.readers = Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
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
        for (long visits = (long) VISITS * queue.length; waiting > 0; visits--) {
            int item = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            if (visits > 0 && !domain.isEmpty()) {
                int before = domain.mark();
                if (item < rows.length) {
                    RowBounds.propagate(rows[item], domain);
                } else {
                    encodings[item - rows.length].propagate(domain);
                }
                wakeReaders(before, false);
            }
            queued[item] = false;
        }
        return !domain.isEmpty();
    }

    /** Narrows the columns to where the objective can stay below the cut-off. Does not follow the changes up. */
    public void applyCutoff(double cutoff) {
        if (cutoff < POSITIVE_INFINITY) {
            RowBounds.atMost(objective, 1, cutoff - offset, domain);
        }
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
