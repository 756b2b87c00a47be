package org.hullbound.bnb.internal.paper;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.model.Model;
import org.hullbound.bnb.internal.branching.Brancher;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.branching.SplitCandidates;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.BackendSolve;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Violations;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.UnboundedRelaxationException;
import org.hullbound.bnb.internal.tree.Verdict;

/** The loop body of the paper's Algorithm 1. Each node is a new LP, or a new MIP where the model has integers. */
final class EnvelopeNodeSolver implements NodeSolver {
    private final SolveContext context;
    private final List<Embedding> atRoot;
    private final List<Embedding> belowRoot;
    private final WithinTau best;
    private final Model model;
    private final Incumbent incumbent;
    private final EncodedProgram outerModel;
    private final Domain domain;
    private final BackendSolve backend;
    private final Brancher brancher;

    EnvelopeNodeSolver(SearchScope scope, EnvelopeBounding bounding, PseudoCosts history) {
        this.context = scope.context();
        this.model = scope.task().model();
        this.incumbent = scope.incumbent();
        this.atRoot = bounding.atRoot();
        this.belowRoot = bounding.belowRoot();
        this.best = bounding.best();
        this.outerModel = new EncodedProgram(LinearProgram.of(model, bounding.box()), Optional.empty());
        atRoot.forEach(embedding -> outerModel.embed(new Embedding(embedding.site(), List.of(), "")));
        this.domain = new Domain(
                outerModel.linear(),
                DebugSolution.in(outerModel.linear(), scope.task().debugSolution()));
        this.backend = new BackendSolve(
                context, Workload.singleSolve(1, 0.999 * scope.task().gap()));
        this.brancher = new Brancher(outerModel, bounding.rule(), history, incumbent, this::tryBranch);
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
        domain.debugSolution().checkObjective(domain, bound, context.backend().name());
        onBound.accept(bound);
        if (answer.status() != LinearStatus.OPTIMAL || answer.point().isEmpty()) {
            context.checkLimits();
            return Verdict.closed(bound);
        }
        double[] point = answer.point().get();
        double objective = model.sense().sign() * model.objective().valueAt(point);
        if (objective >= best.objective(incumbent) || best.offer(point, incumbent)) {
            return Verdict.closed(bound);
        }

        SplitCandidates splits = new SplitCandidates(outerModel, domain, new Violations(outerModel, domain, point));
        if (branch == null) {
            requireEnvelopes();
        }
        List<Candidate> candidates = splits.worthwhile();
        if (candidates.isEmpty()) {
            return Verdict.closed(bound);
        }
        Node solved = new Node(
                bound,
                node.parentBound(),
                node.depth(),
                node.bounds().and(domain.changedColumns(), domain),
                null,
                branch);
        return brancher.split(solved, domain, splits, candidates);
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
            outerModel.linear().requireBounds(embedding.site());
        }
    }

    private BackendSolve.Answer solve(List<Embedding> embeddings) {
        EncodedProgram program = new EncodedProgram(LinearProgram.of(model, domain), Optional.empty());
        embeddings.forEach(program::embed);
        return backend.solve(program.linear(), Long.MAX_VALUE, MipObserver.NONE);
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
