package org.hullbound.bnb.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.jspecify.annotations.Nullable;

/**
 * An open part of the search space. Immutable plain data, which any thread can take up.
 *
 * @param bound no point in it is better than this
 * @param parentBound the parent's bound, against which the branch's gain is measured
 * @param depth 0 for a node that deserves a root's effort
 * @param bounds its bounds, but for those of the branch
 * @param hint what the parent left for it
 * @param branch what sets it apart from its parent; null where it has none
 */
public record Node(
        double bound,
        double parentBound,
        int depth,
        BoundChanges bounds,
        @Nullable Hint hint,
        @Nullable Branch branch) {
    public static final Node ROOT = within(BoundChanges.NONE);

    /** The root of a search in part of the space. */
    public static Node within(BoundChanges bounds) {
        return new Node(NEGATIVE_INFINITY, NEGATIVE_INFINITY, 0, bounds, null, null);
    }

    public Node withBound(double proved) {
        return new Node(proved, parentBound, depth, bounds, hint, branch);
    }
}
