package org.hullbound.bnb.internal.cutting;

import java.util.List;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.heuristics.Neighbours;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.Tree;

/** The fast search: one tree over integers, inputs and neurons, on LPs that are changed in place. */
public final class BranchAndCut {
    private final Run run;
    private final Program outerModel;
    private final List<Embedding> embeddings;
    private final BranchingRule rule;

    /** The outer model has no surrogate encoded in it yet. It is only read, and each thread works on a copy. */
    public BranchAndCut(Run run, Program outerModel, List<Embedding> embeddings, BranchingRule rule) {
        this.run = run;
        this.outerModel = outerModel;
        this.embeddings = List.copyOf(embeddings);
        this.rule = rule;
    }

    /** Searches until the run has its answer or stops. */
    public void search() {
        PseudoCosts history = new PseudoCosts();
        Neighbours neighbours = new Neighbours(Program.of(run.model(), outerModel));
        new Tree(run, Frontier.bestBound(), () -> new CuttingNodeSolver(run, program(), rule, history, neighbours))
                .search();
    }

    private Program program() {
        Program program = outerModel.copy();
        for (Embedding embedding : embeddings) {
            run.checkLimits();
            program.embed(embedding);
        }
        return program;
    }
}
