package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.jspecify.annotations.Nullable;

/**
 * One MIP solve: branch and bound over checked LPs. ojAlgo's own integer solver gives no bound, and its pruning cannot
 * be checked from outside.
 */
final class IntegerSearch {
    private static final double INTEGRALITY = 1e-6;
    private static final double ABSOLUTE_GAP = 1e-7;

    /** One more bound on a column, on top of those of the parent. */
    private record Node(@Nullable Node parent, int column, double lower, double upper, double bound, double move) {}

    private final Lp root;
    private final int[] integers;
    private final CheckedSimplex simplex;
    private final MipObserver observer;
    private final double gap;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final PseudoCosts pseudoCosts;

    private double @Nullable [] best;
    private double bestObjective = POSITIVE_INFINITY;

    /** The least bound of the nodes that were dropped without being infeasible. */
    private double droppedBound = POSITIVE_INFINITY;

    private long nodes;

    IntegerSearch(Lp lp, int[] integers, CheckedSimplex simplex, MipObserver observer, double gap) {
        double[] lower = lp.lower().clone();
        double[] upper = lp.upper().clone();
        for (int column : integers) {
            lower[column] = Math.ceil(lower[column] - INTEGRALITY);
            upper[column] = Math.floor(upper[column] + INTEGRALITY);
        }
        this.root = lp.withBounds(lower, upper);
        this.integers = integers;
        this.simplex = simplex;
        this.observer = observer;
        this.gap = gap;
        this.pseudoCosts = new PseudoCosts(lp.columns());
    }

    double @Nullable [] best() {
        return best;
    }

    long nodes() {
        return nodes;
    }

    double bound() {
        double openBound = open.isEmpty() ? POSITIVE_INFINITY : open.element().bound();
        return Math.min(bestObjective, Math.min(openBound, droppedBound));
    }

    LinearStatus run(long nodeLimit) {
        Node node = new Node(null, -1, 0, 0, NEGATIVE_INFINITY, 0);
        while (node != null) {
            Lp lp = lpOf(node);
            Answer answer = nodes < nodeLimit ? simplex.solve(lp) : Answer.of(LinearStatus.NODE_LIMIT);
            Node child = null;
            switch (answer.status()) {
                case OPTIMAL -> child = explore(node, lp, answer.point());
                case INFEASIBLE -> {}
                case UNKNOWN -> child = splitBlindly(node, lp);
                default -> {
                    open.add(node);
                    return answer.is(LinearStatus.UNBOUNDED) ? LinearStatus.INFEASIBLE_OR_UNBOUNDED : answer.status();
                }
            }
            nodes++;
            observer.onBound(nodes, child == null ? bound() : Math.min(bound(), child.bound()));
            node = child != null ? child : nextOpen();
        }
        if (best == null) {
            return droppedBound == POSITIVE_INFINITY ? LinearStatus.INFEASIBLE : LinearStatus.UNKNOWN;
        }
        return isSettled(droppedBound) ? LinearStatus.OPTIMAL : LinearStatus.UNKNOWN;
    }

    private @Nullable Node nextOpen() {
        return open.isEmpty() || isSettled(open.element().bound()) ? null : open.remove();
    }

    private boolean isSettled(double bound) {
        return best != null && bestObjective - bound <= Math.max(ABSOLUTE_GAP, gap * Math.abs(bestObjective));
    }

    /** Returns the child to dive into, if the node is split. */
    private @Nullable Node explore(Node node, Lp lp, double[] point) {
        double bound = Math.max(node.bound(), lp.objective(point));
        pseudoCosts.record(node.column(), node.move(), bound - node.bound());
        int column = pseudoCosts.choose(integers, point, INTEGRALITY);
        if (column < 0) {
            offer(lp, point);
            // Under a big-M, a value within the tolerance can still carry the whole gain.
            column = pseudoCosts.choose(integers, point, 0);
        }
        if (column < 0 || isSettled(bound)) {
            droppedBound = Math.min(droppedBound, bound);
            return null;
        }
        return split(node, lp, column, point[column], bound);
    }

    /** A smaller box often mends an LP that had no answer. */
    private @Nullable Node splitBlindly(Node node, Lp lp) {
        for (int column : integers) {
            double width = lp.upper()[column] - lp.lower()[column];
            if (width > 0 && Double.isFinite(width)) {
                return split(node, lp, column, lp.lower()[column] + Math.floor(width / 2) + 0.5, node.bound());
            }
        }
        droppedBound = Math.min(droppedBound, node.bound());
        return null;
    }

    private Node split(Node node, Lp lp, int column, double value, double bound) {
        double floor = Math.floor(value);
        Node down = new Node(node, column, lp.lower()[column], floor, bound, floor - value);
        Node up = new Node(node, column, floor + 1, lp.upper()[column], bound, floor + 1 - value);
        boolean downFirst = value - floor < 0.5;
        open.add(downFirst ? up : down);
        return downFirst ? down : up;
    }

    /** Keeps the best point with exactly the whole numbers that are nearest to this one's. */
    private void offer(Lp lp, double[] point) {
        double[] exact = point;
        if (Arrays.stream(integers).anyMatch(column -> point[column] != Math.rint(point[column]))) {
            double[] lower = lp.lower().clone();
            double[] upper = lp.upper().clone();
            for (int column : integers) {
                lower[column] = Math.rint(point[column]);
                upper[column] = lower[column];
            }
            Answer fixed = simplex.solve(lp.withBounds(lower, upper));
            if (!fixed.is(LinearStatus.OPTIMAL)) {
                return;
            }
            exact = fixed.point();
        }
        if (lp.objective(exact) < bestObjective) {
            best = exact;
            bestObjective = lp.objective(exact);
            observer.onPoint(exact.clone());
        }
    }

    private Lp lpOf(Node node) {
        double[] lower = root.lower().clone();
        double[] upper = root.upper().clone();
        for (Node step = node; step != null && step.column() >= 0; step = step.parent()) {
            lower[step.column()] = Math.max(lower[step.column()], step.lower());
            upper[step.column()] = Math.min(upper[step.column()], step.upper());
        }
        return root.withBounds(lower, upper);
    }
}
