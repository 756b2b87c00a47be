package org.hullbound.bnb.internal.blocks;

import java.util.List;
import java.util.function.Supplier;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.NodeSolver;

/**
 * Branch-and-price: nodes are bounded by column generation over the blocks.
 *
 * @param decomposition the blocks
 * @param solver how each is searched
 * @param heuristics those that are shown the whole model
 * @param crew the threads that price blocks side by side
 */
public record BlockBounding(Decomposition decomposition, BlockSolver solver, List<Heuristic> heuristics, Crew crew)
        implements Bounding {
    @Override
    public Supplier<NodeSolver> start(SearchScope scope) {
        return () -> new BlockNodeSolver(scope, this);
    }

    @Override
    public boolean hasOwnThreads() {
        return true;
    }
}
