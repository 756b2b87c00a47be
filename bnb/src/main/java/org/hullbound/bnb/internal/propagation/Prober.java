package org.hullbound.bnb.internal.propagation;

import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;

/**
 * Sets a binary each way and propagates. A side that fails fixes the binary, bounds that both sides imply hold outright,
 * and a bound that depends on the side is a cut: {@code x <= u0 + (u1 - u0) b}. For one thread.
 */
public final class Prober {
    /** A cut must take this share of its column's width off the point. */
    private static final double MIN_DEPTH = 0.02;

    private final Domain domain;
    private final Propagator propagator;
    private final Row.Builder row = Row.builder();

    /** By side and column. Valid for the touched columns. */
    private final double[][] lower;

    private final double[][] upper;
    private final int[] touched;
    private final boolean[] isTouched;
    private int touchedCount;

    public Prober(Domain domain, Propagator propagator) {
        this.domain = domain;
        this.propagator = propagator;
        this.lower = new double[2][domain.columns()];
        this.upper = new double[2][domain.columns()];
        this.touched = new int[domain.columns()];
        this.isTouched = new boolean[domain.columns()];
    }

    /** Probes one binary, and offers the cuts that the point violates. Returns false where the domain is empty. */
    public boolean probe(int binary, double[] point, CutSink cuts) {
        double off = domain.lower(binary);
        boolean canBeOff = trySide(binary, 0);
        boolean canBeOn = trySide(binary, 1);
        int mark = domain.mark();
        if (!canBeOff || !canBeOn) {
            domain.restrict(binary, canBeOff ? off : off + 1, canBeOn ? off + 1 : off);
        }
        for (int k = 0; k < touchedCount; k++) {
            int column = touched[k];
            isTouched[column] = false;
            if (canBeOff && canBeOn && column != binary) {
                domain.restrict(
                        column,
                        Math.min(lower[0][column], lower[1][column]),
                        Math.max(upper[0][column], upper[1][column]));
                offer(column, 1, upper[0][column], upper[1][column], binary, off, point, cuts);
                offer(column, -1, lower[0][column], lower[1][column], binary, off, point, cuts);
            }
        }
        touchedCount = 0;
        return propagator.propagateFrom(mark);
    }

    private boolean trySide(int binary, int side) {
        int mark = domain.mark();
        double value = domain.lower(binary) + side;
        domain.impose(binary, value, value);
        boolean feasible = propagator.propagateFrom(mark);
        int known = touchedCount;
        for (int position = mark; position < domain.mark(); position++) {
            int column = domain.changedAt(position);
            if (!isTouched[column]) {
                isTouched[column] = true;
                touched[touchedCount++] = column;
            }
        }
        record(side, 0);
        domain.undo(mark);
        record(1 - side, known);
        return feasible;
    }

    private void record(int side, int from) {
        for (int k = from; k < touchedCount; k++) {
            lower[side][touched[k]] = domain.lower(touched[k]);
            upper[side][touched[k]] = domain.upper(touched[k]);
        }
    }

    private void offer(
            int column, int sign, double whenOff, double whenOn, int binary, double off, double[] point, CutSink cuts) {
        double step = whenOn - whenOff;
        double excess = sign * (point[column] - whenOff - step * (point[binary] - off));
        if (Double.isFinite(step) && excess > MIN_DEPTH * domain.width(column) && step != 0) {
            cuts.add(row.add(column, sign).add(binary, -sign * step).atMost(sign * (whenOff - step * off)));
        }
    }
}
