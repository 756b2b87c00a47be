package org.hullbound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/**
 * What became of a node.
 *
 * @param children the parts that are still open, the most promising first
 * @param closedBound a bound on the points that were given up, other than by the cut-off. Infinite if there are none.
 */
public record Verdict(List<Node> children, double closedBound) {
    public static Verdict closed(double bound) {
        return new Verdict(List.of(), bound);
    }

    public static Verdict split(Node first, Node second) {
        return new Verdict(List.of(first, second), POSITIVE_INFINITY);
    }
}
