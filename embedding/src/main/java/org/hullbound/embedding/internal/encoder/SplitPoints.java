package org.hullbound.embedding.internal.encoder;

import org.hullbound.api.encoder.Box;

/** Where to split an input. */
final class SplitPoints {
    private SplitPoints() {}

    /** Splitting at the point cuts it off, and splitting in the middle shrinks both children. This does some of each. */
    static double between(Box box, int column, double[] point) {
        return 0.5 * box.middle(column) + 0.5 * box.clamp(column, point[column]);
    }
}
