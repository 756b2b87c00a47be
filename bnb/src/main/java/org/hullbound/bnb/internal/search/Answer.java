package org.hullbound.bnb.internal.search;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.tree.Node;

/**
 * What a search found. Plain data. Objectives are in the sense of minimising.
 *
 * @param points the checked solutions that it found, each better than the one before
 * @param closedBound a bound on all that is no longer open
 * @param open the nodes from which another search can go on
 * @param nodes how many nodes it took up
 * @param unbounded whether the root's relaxation is unbounded, which leaves the task as it was
 */
public record Answer(List<Solution> points, double closedBound, List<Node> open, long nodes, boolean unbounded) {
    public Answer {
        points = List.copyOf(points);
        open = List.copyOf(open);
    }

    public Optional<Solution> best() {
        return points.isEmpty() ? Optional.empty() : Optional.of(points.get(points.size() - 1));
    }

    /** No point of the task is below this. Infinite where there is none. */
    public double bound() {
        return open.stream().mapToDouble(Node::bound).reduce(closedBound, Math::min);
    }
}
