package org.hullbound.bnb.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.api.branching.Candidate;

/**
 * One side of a split.
 *
 * @param candidate the split, and why it was proposed
 * @param up whether this is the side above the split
 * @param lower the column's new lower bound, or negative infinity
 * @param upper its new upper bound, or positive infinity
 */
public record Branch(Candidate candidate, boolean up, double lower, double upper) {
    public static Branch of(Candidate candidate, boolean up, boolean integer) {
        double at =
                integer ? Math.floor(candidate.split().at()) : candidate.split().at();
        return up
                ? new Branch(candidate, true, integer ? at + 1 : at, POSITIVE_INFINITY)
                : new Branch(candidate, false, NEGATIVE_INFINITY, at);
    }

    public int column() {
        return candidate.split().column();
    }
}
