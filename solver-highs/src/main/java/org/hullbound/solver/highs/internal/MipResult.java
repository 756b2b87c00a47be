package org.hullbound.solver.highs.internal;

import org.jspecify.annotations.Nullable;

/** What a MIP solve has found. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record MipResult(double @Nullable [] point, double objective, double bound, long nodes) {
    static final MipResult NONE = new MipResult(null, Double.NaN, Double.NEGATIVE_INFINITY, 0);

    MipResult withPoint(double[] newPoint, double newObjective) {
        return new MipResult(newPoint, newObjective, bound, nodes);
    }

    MipResult withBound(long newNodes, double newBound) {
        return new MipResult(point, objective, newBound, newNodes);
    }
}
