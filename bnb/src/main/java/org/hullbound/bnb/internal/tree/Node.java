package org.hullbound.bnb.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.hullbound.bnb.internal.lp.WarmStart;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.jspecify.annotations.Nullable;

/**
 * An open part of the search space. Immutable plain data, which any thread can take up.
 *
 * @param bound no point in it is better than this
 * @param parentBound the parent's bound, against which the branch's gain is measured
 * @param depth 0 at the root
 * @param bounds the parent's bounds
 * @param start the parent's cuts and basis
 * @param branch what sets it apart from its parent; null at the root
 */
public record Node(
        double bound,
        double parentBound,
        int depth,
        BoundChanges bounds,
        WarmStart start,
        @Nullable Branch branch) {
    public static final Node ROOT =
            new Node(NEGATIVE_INFINITY, NEGATIVE_INFINITY, 0, BoundChanges.NONE, WarmStart.COLD, null);
}
