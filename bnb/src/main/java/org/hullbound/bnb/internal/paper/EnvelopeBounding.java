package org.hullbound.bnb.internal.paper;

import java.util.List;
import java.util.function.Supplier;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.Box;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.NodeSolver;

/**
 * Algorithm 1 of Liu, Kronqvist and Oliveira: breadth first over boxes, until every surrogate is within tau.
 *
 * @param box the bounds of the model's variables
 * @param atRoot the encoders at the root
 * @param belowRoot those of every other node, over its own box
 * @param rule where to split
 * @param best takes the points that are within tau. One that passes the full check is also the search's incumbent
 */
public record EnvelopeBounding(
        Box box, List<Embedding> atRoot, List<Embedding> belowRoot, BranchingRule rule, WithinTau best)
        implements Bounding {
    @Override
    public Supplier<NodeSolver> start(SearchScope scope) {
        PseudoCosts history = new PseudoCosts();
        return () -> new EnvelopeNodeSolver(scope, this, history);
    }

    @Override
    public Frontier frontier() {
        return Frontier.breadthFirst();
    }
}
