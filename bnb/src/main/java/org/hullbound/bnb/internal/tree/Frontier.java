package org.hullbound.bnb.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The open nodes, in the order in which they are to be solved. Not thread-safe. */
public final class Frontier {
    record Entry(Node node, long arrival) {}

    private static final Comparator<Entry> BY_BOUND =
            (a, b) -> a.node().bound() == b.node().bound()
                    ? Long.compare(b.arrival(), a.arrival())
                    : Double.compare(a.node().bound(), b.node().bound());

    /** Once the open nodes take this much memory, those with the smallest subtrees go first. */
    private final long maxBytes = Runtime.getRuntime().maxMemory() / 5;

    private final TreeSet<Entry> byBound = new TreeSet<>(BY_BOUND);
    private final @Nullable Queue<Entry> byArrival;
    private long arrivals;
    private long bytes;

    private Frontier(@Nullable Queue<Entry> byArrival) {
        this.byArrival = byArrival;
    }

    /** The best bound first, and of equals the latest. Workers dive from there. */
    public static Frontier bestBound() {
        return new Frontier(null);
    }

    public static Frontier breadthFirst() {
        return new Frontier(new ArrayDeque<>());
    }

    /** A child starts from its parent's state at no cost, and dives find solutions. But one near the cut-off may never be needed. */
    boolean isWorthADive(Node child, double cutoff) {
        double best = Math.min(child.bound(), bestBoundOfAll());
        return !(child.bound() - best > 0.5 * (cutoff - best));
    }

    Entry add(Node node) {
        Entry entry = new Entry(node, arrivals++);
        byBound.add(entry);
        bytes += bytes(node);
        if (byArrival != null) {
            byArrival.add(entry);
        }
        return entry;
    }

    Node remove() {
        Entry entry = byArrival != null ? byArrival.remove() : bytes > maxBytes ? latestOfTheWorst() : byBound.first();
        remove(entry);
        return entry.node();
    }

    /** Returns whether the entry was still here. */
    boolean remove(Entry entry) {
        boolean found = byBound.remove(entry);
        bytes -= found ? bytes(entry.node()) : 0;
        return found;
    }

    boolean allowsDives() {
        return byArrival == null;
    }

    private Entry latestOfTheWorst() {
        return Objects.requireNonNull(byBound.ceiling(new Entry(byBound.last().node(), Long.MAX_VALUE)));
    }

    private static long bytes(Node node) {
        return node.hint() == null ? 0 : node.hint().bytes();
    }

    /** Drops the nodes that cannot beat the cut-off, and returns the best of their bounds. Breadth first drops none. */
    double prune(double cutoff) {
        double dropped = POSITIVE_INFINITY;
        while (byArrival == null && !byBound.isEmpty() && byBound.last().node().bound() >= cutoff) {
            dropped = byBound.last().node().bound();
            bytes -= bytes(byBound.last().node());
            byBound.pollLast();
        }
        return dropped;
    }

    /** In an order from which another frontier takes them up as this one would have. */
    List<Node> toList() {
        return byBound.stream()
                .sorted(Comparator.comparingLong(Entry::arrival))
                .map(Entry::node)
                .toList();
    }

    int size() {
        return byBound.size();
    }

    double bestBoundOfAll() {
        return byBound.isEmpty() ? POSITIVE_INFINITY : byBound.first().node().bound();
    }

    void clear() {
        byBound.clear();
        bytes = 0;
        if (byArrival != null) {
            byArrival.clear();
        }
    }
}
