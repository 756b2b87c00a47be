package org.hullbound.bnb.internal.paper;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.encoder.Box;
import org.hullbound.bnb.internal.branching.Brancher;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.presolve.Bounds;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Diagnosis;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.UnboundedRelaxationException;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;

/** The loop body of the paper's Algorithm 1. Each node is a new LP, or a new MIP where the model has integers. */
public final class EnvelopeNodeSolver implements NodeSolver {
    private final Run run;
    private final List<Embedding> atRoot;
    private final List<Embedding> belowRoot;
    private final WithinTau best;
    private final Program outerModel;
    private final Domain domain;
    private final BackendSolve backend;
    private final Brancher brancher;

    public EnvelopeNodeSolver(
            Run run,
            Box box,
            List<Embedding> atRoot,
            List<Embedding> belowRoot,
            BranchingRule rule,
            PseudoCosts history,
            WithinTau best) {
        this.run = run;
        this.atRoot = atRoot;
        this.belowRoot = belowRoot;
        this.best = best;
        this.outerModel = Program.of(run.model(), box);
        atRoot.forEach(embedding -> outerModel.embed(new Embedding(embedding.site(), List.of())));
        this.domain = new Domain(outerModel);
        this.backend = new BackendSolve(
                run, Workload.singleSolve(1, 0.999 * run.options().gap()), run.newMeter());
        this.brancher = new Brancher(rule, history, run.incumbent(), this::tryBranch);
    }

    @Override
    public Verdict solve(Node node, DoubleConsumer onBound) {
        domain.moveTo(node.bounds());
        Branch branch = node.branch();
        if (branch != null) {
            domain.impose(branch.column(), branch.lower(), branch.upper());
        }
        BackendSolve.Answer answer = solve(branch == null ? atRoot : belowRoot);
        if (branch == null && answer.status() == LinearStatus.UNBOUNDED) {
            // The epigraph has no ceiling, and the envelope over the whole box gives it one.
            answer = solveWithEnvelopes();
        }
        if (answer.status() == LinearStatus.UNBOUNDED) {
            throw new UnboundedRelaxationException();
        }
        double bound = Math.max(node.bound(), answer.bound());
        onBound.accept(bound);
        if (answer.status() != LinearStatus.OPTIMAL || answer.point().isEmpty()) {
            run.checkLimits();
            return Verdict.closed(bound);
        }
        double[] point = answer.point().get();
        double objective = run.model().sense().sign() * run.model().objective().valueAt(point);
        if (objective >= best.objective() || best.offer(point)) {
            return Verdict.closed(bound);
        }

        Diagnosis diagnosis = new Diagnosis(outerModel, domain, point);
        if (branch == null) {
            requireEnvelopes();
        }
        List<Candidate> candidates = diagnosis.candidates(domain);
        if (candidates.isEmpty()) {
            return Verdict.closed(bound);
        }
        Node solved = new Node(
                bound,
                node.parentBound(),
                node.depth(),
                node.bounds().and(domain.changedColumns(), domain),
                node.start(),
                branch);
        return brancher.split(solved, outerModel, domain, diagnosis, candidates);
    }

    private BackendSolve.Answer solveWithEnvelopes() {
        requireEnvelopes();
        return solve(belowRoot);
    }

    /** Only now do bounds and the number of corners matter: many problems end at the root without either. */
    private void requireEnvelopes() {
        for (Embedding embedding : belowRoot) {
            embedding.whyRefused().ifPresent(reason -> {
                throw new InvalidInputException(
                        "The epigraph alone is not exact here, so icnn-bb must branch, and it cannot on surrogate '"
                                + embedding.site().name() + "': " + reason + ".",
                        "Use method branch-and-cut, which lists no corners where there are many.");
            });
            Bounds.require(outerModel, embedding.site());
        }
    }

    private BackendSolve.Answer solve(List<Embedding> embeddings) {
        Program program = Program.of(run.model(), domain);
        embeddings.forEach(program::embed);
        return backend.solve(program, Long.MAX_VALUE, MipObserver.NONE);
    }

    private double tryBranch(Branch branch) {
        int mark = domain.mark();
        domain.impose(branch.column(), branch.lower(), branch.upper());
        double bound = solve(belowRoot).bound();
        domain.undo(mark);
        return bound;
    }

    @Override
    public void close() {}
}
