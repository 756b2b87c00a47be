package org.hullbound.bnb.internal.relaxation;

import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;

/** Cuts that hold in a whole search, for any node to use again. It keeps those that were of use last. Thread-safe. */
public final class CutPool {
    /** Each look goes through all of them, and must cost far less than an LP. */
    private static final int CAPACITY = 256;

    private static final int MAX_TERMS = 64;

    /** A cut must be violated by this share of its terms to be worth a row. */
    private static final double MIN_DEPTH = 1e-3;

    private static final int MAX_TAKEN = 4;

    private final Row[] cuts = new Row[CAPACITY];
    private final boolean[] usedLately = new boolean[CAPACITY];
    private int size;
    private int hand;

    /** Once full, it replaces the next cut that has not been used since the hand last passed it. */
    synchronized void add(Row cut) {
        if (cut.size() > MAX_TERMS) {
            return;
        }
        while (usedLately[hand]) {
            usedLately[hand] = false;
            hand = (hand + 1) % CAPACITY;
        }
        cuts[hand] = cut;
        size = Math.max(size, hand + 1);
        hand = (hand + 1) % CAPACITY;
    }

    /** Offers the few cuts that the point violates most. */
    synchronized void separate(double[] point, CutSink sink) {
        int[] best = new int[MAX_TAKEN];
        double[] depths = new double[MAX_TAKEN];
        for (int k = 0; k < size; k++) {
            double depth = depth(cuts[k], point);
            int shallowest = 0;
            for (int place = 1; place < MAX_TAKEN && depth > MIN_DEPTH; place++) {
                shallowest = depths[place] < depths[shallowest] ? place : shallowest;
            }
            if (depth > Math.max(MIN_DEPTH, depths[shallowest])) {
                best[shallowest] = k;
                depths[shallowest] = depth;
            }
        }
        for (int place = 0; place < MAX_TAKEN && depths[place] > 0; place++) {
            Row cut = cuts[best[place]];
            usedLately[best[place]] = true;
            // An LP tells its cuts apart by identity.
            sink.add(cut.withBounds(cut.lower(), cut.upper()));
        }
    }

    private static double depth(Row cut, double[] point) {
        double violation = cut.violation(point);
        double size = violation;
        for (int k = 0; k < cut.size() && violation > 0; k++) {
            size = Math.max(size, Math.abs(cut.coefficient(k) * point[cut.column(k)]));
        }
        return violation > 0 ? violation / size : 0;
    }
}
