package org.hullbound.bnb.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One worker's stay in a subtree. Once the incumbent has long stood, it is likely optimal, and all open nodes must then be
 * solved in any order. The cheapest is depth first, where each node starts near the one before.
 */
final class Plunge {
    /** A stay takes at most this share of the nodes so far, and this many, so that the overall bound keeps rising. */
    private static final double SHARE = 0.05;

    private static final int MAX_NODES = 500;

    private final Deque<Frontier.Entry> leftBehind = new ArrayDeque<>();
    private long nodesLeft;

    /** Call it when the worker takes the best node of all. */
    void restart(long nodes, long nodesAtLastSolution) {
        leftBehind.clear();
        nodesLeft = nodes > 2 * nodesAtLastSolution ? Math.min(MAX_NODES, (long) (SHARE * nodes)) : 0;
    }

    /** Counts a node, and returns whether the stay goes on. */
    boolean goesOn() {
        return nodesLeft-- > 0;
    }

    void leave(Frontier.Entry entry) {
        if (nodesLeft > 0) {
            leftBehind.push(entry);
        }
    }

    /** The nearest node that it left behind, and that nobody else has taken. */
    @Nullable
    Node backtrack(Frontier frontier) {
        while (nodesLeft > 0 && !leftBehind.isEmpty()) {
            Frontier.Entry entry = leftBehind.pop();
            if (frontier.remove(entry)) {
                return entry.node();
            }
        }
        return null;
    }
}
