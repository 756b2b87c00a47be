package org.hullbound.bnb;

import java.util.List;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.CuttingNodeSolver;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.propagation.ImpliedEquations;
import org.hullbound.bnb.internal.tree.Frontier;
import org.hullbound.bnb.internal.tree.Tree;

/** The fast search: one tree over integers, inputs and neurons, on LPs that are changed in place. */
public final class BranchAndCut {
    private final Run run;
    private final Box box;
    private final List<Embedding> embeddings;
    private final BranchingRule rule;

    /** The box is over the model's variables, and the embeddings hold in it. */
    public BranchAndCut(Run run, Box box, List<Embedding> embeddings, BranchingRule rule) {
        this.run = run;
        this.box = box;
        this.embeddings = List.copyOf(embeddings);
        this.rule = rule;
    }

    /** Searches until the run has its answer or stops. */
    public void search() {
        List<Row> implied = Tune.b("implied", true) ? ImpliedEquations.of(Program.of(run.model(), box)) : List.of();
        PseudoCosts history = new PseudoCosts();
        new Tree(
                        run,
                        Frontier.bestBound(),
                        () -> new CuttingNodeSolver(run, program(implied), Program.of(run.model(), box), rule, history))
                .search();
    }

    private Program program(List<Row> implied) {
        Program program = Program.of(run.model(), box);
        implied.forEach(row -> program.addRow("implied", row));
        for (Embedding embedding : embeddings) {
            run.checkLimits();
            program.embed(embedding);
        }
        return program;
    }
}
