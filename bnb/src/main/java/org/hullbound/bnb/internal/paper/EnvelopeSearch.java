package org.hullbound.bnb.internal.paper;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.Tree;

/** Algorithm 1 of Liu, Kronqvist and Oliveira: breadth first over boxes, until every surrogate is within tau. */
public final class EnvelopeSearch {
    private final Run run;
    private final Box box;
    private final List<Embedding> atRoot;
    private final List<Embedding> belowRoot;
    private final BranchingRule rule;

    /** The root is solved with the first embeddings, and every other node with the second, over its own box. */
    public EnvelopeSearch(Run run, Box box, List<Embedding> atRoot, List<Embedding> belowRoot, BranchingRule rule) {
        this.run = run;
        this.box = box;
        this.atRoot = List.copyOf(atRoot);
        this.belowRoot = List.copyOf(belowRoot);
        this.rule = rule;
    }

    /** Returns the best point that is within tau. One that passes the full check is also the run's incumbent. */
    public Optional<Solution> search() {
        WithinTau best = new WithinTau(run);
        PseudoCosts history = new PseudoCosts();
        new Tree(
                        run,
                        Frontier.breadthFirst(),
                        () -> new EnvelopeNodeSolver(run, box, atRoot, belowRoot, rule, history, best))
                .search();
        return best.solution();
    }
}
