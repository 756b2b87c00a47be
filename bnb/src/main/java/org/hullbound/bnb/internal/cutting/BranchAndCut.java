package org.hullbound.bnb.internal.cutting;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.heuristics.Neighbours;
import org.hullbound.bnb.internal.heuristics.TangentSearch;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.Tree;

/** The fast search: one tree over integers, inputs and neurons, on LPs that are changed in place. */
public final class BranchAndCut {
    /** With this many neurons the root's LP can take longer than a user waits. */
    private static final int MANY_NEURONS = 1_000;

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
        if (embeddings.stream()
                        .mapToLong(embedding -> embedding.site().network().neuronCount())
                        .sum()
                >= MANY_NEURONS) {
            searchFromTheMiddle();
        }
        PseudoCosts history = new PseudoCosts();
        Neighbours neighbours = new Neighbours(Program.of(run.model(), outerModel));
        new Tree(run, Frontier.bestBound(), () -> new CuttingNodeSolver(run, program(), rule, history, neighbours))
                .search();
    }

    /** The tangent search has no columns for neurons, so it gives a point whatever the networks' size. */
    private void searchFromTheMiddle() {
        double[] middle = IntStream.range(0, outerModel.columns())
                .mapToDouble(j -> Double.isFinite(outerModel.width(j)) ? outerModel.middle(j) : outerModel.clamp(j, 0))
                .toArray();
        Meter meter = run.newMeter();
        try (TangentSearch search = new TangentSearch(run, outerModel, meter)) {
            meter.part("tangent search", "solutions").measure(() -> search.searchFrom(middle));
        }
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
