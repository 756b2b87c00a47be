package org.hullbound.bnb.internal.tree;

import java.util.function.DoubleConsumer;

/** Bounds a node, and closes or splits it. Each thread has its own. */
public interface NodeSolver extends AutoCloseable {
    /** Tells {@code onBound} whenever it has proved a better bound, which then stands even if the solve is stopped. */
    Verdict solve(Node node, DoubleConsumer onBound);

    @Override
    void close();
}
