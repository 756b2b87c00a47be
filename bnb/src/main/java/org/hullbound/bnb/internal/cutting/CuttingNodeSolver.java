package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.bnb.internal.branching.Brancher;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.heuristics.Heuristics;
import org.hullbound.bnb.internal.heuristics.Neighbours;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.lp.WarmStart;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Diagnosis;
import org.hullbound.bnb.internal.relaxation.Relaxation;
import org.hullbound.bnb.internal.run.Incumbent;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;
import org.hullbound.bnb.internal.run.UnboundedRelaxationException;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;

/** One thread of branch-and-cut. At each node it cuts, looks for solutions, shrinks the box, and then splits. */
public final class CuttingNodeSolver implements NodeSolver {
    /** How many nodes may be split with no sound reason, after a doubtful LP or on round-off, before they are given up. */
    private static final int BLIND_SPLITS = 200;

    /** Cuts are cheap to find again and every row slows the LP, so children inherit only those that bound lately. */
    private static final int MAX_CUT_AGE = 3;

    /** Tangents can leave the bound flat for many rounds, and no split would stand in for them. */
    private static final int MAX_EXTRA_ROUNDS = 100;

    /** How much work a node gets before it is split. */
    private record Effort(int cutRounds, int shrinkingPasses, int shrunkColumns, boolean shrinksNeurons) {
        static final Effort AT_ROOT = new Effort(100, 20, 600, true);
        static final Effort BELOW_ROOT = new Effort(2, 1, 8, false);
    }

    private final Incumbent incumbent;
    private final Program program;
    private final Relaxation relaxation;
    private final Domain domain;
    private final CutLoop cutLoop;
    private final BoxShrinker shrinker;
    private final Heuristics heuristics;
    private final Brancher brancher;
    private final Meter.Part nodes;
    private final Meter.Part branching;
    private final BitSet inputs = new BitSet();
    private WarmStart warmStart = WarmStart.COLD;
    private int blindSplits;

    public CuttingNodeSolver(Run run, Program program, BranchingRule rule, PseudoCosts history, Neighbours neighbours) {
        Meter meter = run.newMeter();
        this.nodes = meter.part("nodes", "closed");
        this.incumbent = run.incumbent();
        this.program = program;
        this.relaxation = new Relaxation(run, program, meter);
        this.domain = relaxation.domain();
        this.cutLoop = new CutLoop(relaxation, incumbent, meter);
        this.shrinker = new BoxShrinker(relaxation, meter);
        this.heuristics = new Heuristics(run, relaxation, neighbours, meter);
        this.brancher = new Brancher(rule, history, incumbent, this::tryBranch);
        program.sites().forEach(site -> Arrays.stream(site.inputs()).forEach(inputs::set));
        this.branching = meter.part("branching", "trials");
    }

    @Override
    public Verdict solve(Node node, DoubleConsumer onBound) {
        nodes.enter();
        try {
            cutLoop.begin(node.bound(), onBound);
            Verdict verdict = enter(node) ? work(node) : Verdict.closed(POSITIVE_INFINITY);
            Branch branch = node.branch();
            if (branch != null) {
                brancher.learn(
                        branch,
                        node.parentBound(),
                        verdict.children().isEmpty() ? verdict.closedBound() : cutLoop.bound());
            }
            nodes.achieved(verdict.children().isEmpty() ? 1 : 0);
            return verdict;
        } finally {
            nodes.leave();
        }
    }

    private boolean enter(Node node) {
        domain.moveTo(node.bounds());
        Branch branch = node.branch();
        if (branch == null) {
            return !domain.isEmpty() && relaxation.propagator().propagateAll();
        }
        domain.impose(branch.column(), branch.lower(), branch.upper());
        if (!relaxation.propagate(0)) {
            return false;
        }
        relaxation.cuts().restore(node.start());
        return true;
    }

    private Verdict work(Node node) {
        Effort effort = node.depth() == 0 ? Effort.AT_ROOT : Effort.BELOW_ROOT;
        // A first solution gives the root's many cuts a cut-off to work against, so look for one after only a few.
        if (node.depth() == 0 && cutLoop.run(Effort.BELOW_ROOT.cutRounds()) == LpOutcome.SOLVED) {
            heuristics.tryFrom(new Diagnosis(program, domain, relaxation.lp().point()), cutLoop.bound());
        }
        int pass = 0;
        int extraRounds = 0;
        while (true) {
            LpOutcome outcome = domain.isEmpty() ? LpOutcome.INFEASIBLE : cutLoop.run(effort.cutRounds());
            if (outcome != LpOutcome.SOLVED || cutLoop.isCutOff()) {
                return withoutPoint(node, outcome);
            }
            Diagnosis diagnosis = new Diagnosis(program, domain, relaxation.lp().point());
            if (heuristics.tryFrom(diagnosis, cutLoop.bound())) {
                outcome = cutLoop.run(0);
            }
            if (outcome != LpOutcome.SOLVED || cutLoop.isCutOff()) {
                return withoutPoint(node, outcome);
            }
            if (!diagnosis.blamesAColumn() && extraRounds++ < MAX_EXTRA_ROUNDS && relaxation.separate()) {
                continue;
            }
            int[] targets = diagnosis.suggested().stream()
                    .mapToInt(candidate -> candidate.split().column())
                    .filter(column -> effort.shrinksNeurons() || inputs.get(column))
                    .distinct()
                    .limit(effort.shrunkColumns())
                    .toArray();
            if (pass >= effort.shrinkingPasses() || targets.length == 0 || (pass > 0 && !shrinker.gainedMuch())) {
                return split(node, diagnosis);
            }
            if (!shrinker.shrink(targets)) {
                return Verdict.closed(POSITIVE_INFINITY);
            }
            pass++;
        }
    }

    private Verdict split(Node node, Diagnosis diagnosis) {
        List<Candidate> candidates = diagnosis.candidates(domain);
        if (candidates.isEmpty()) {
            heuristics.polish(diagnosis.point());
            if (!cutLoop.isCutOff()) {
                incumbent.offerAsItIs(diagnosis.point());
            }
            if (cutLoop.isCutOff()) {
                return Verdict.closed(cutLoop.bound());
            }
            diagnosis.requireBounds();
            candidates = diagnosis.lastResorts(domain);
            if (candidates.isEmpty() || ++blindSplits > BLIND_SPLITS) {
                return Verdict.closed(cutLoop.bound());
            }
        }
        warmStart = relaxation.cuts().save(MAX_CUT_AGE);
        branching.enter();
        try {
            return brancher.split(solved(node, warmStart), program, domain, diagnosis, candidates);
        } finally {
            branching.leave();
        }
    }

    private Verdict withoutPoint(Node node, LpOutcome outcome) {
        if (outcome == LpOutcome.UNBOUNDED && node.depth() == 0) {
            throw new UnboundedRelaxationException();
        }
        if (outcome == LpOutcome.INFEASIBLE || cutLoop.isCutOff() || ++blindSplits > BLIND_SPLITS) {
            return Verdict.closed(outcome == LpOutcome.INFEASIBLE ? POSITIVE_INFINITY : cutLoop.bound());
        }
        // The LP said nothing. A smaller box is often easier, and the bound so far holds for both halves.
        return IntStream.concat(
                        Arrays.stream(program.integers()),
                        program.sites().stream().flatMapToInt(site -> Arrays.stream(site.inputs())))
                .filter(column ->
                        domain.lower(column) < domain.middle(column) && domain.middle(column) < domain.upper(column))
                .boxed()
                .max(Comparator.comparingDouble(column -> domain.width(column) / program.width(column)))
                .map(column -> Brancher.bisect(
                        solved(node, node.start()), column, domain.middle(column), domain.isInteger(column)))
                .orElse(Verdict.closed(cutLoop.bound()));
    }

    private Node solved(Node node, WarmStart start) {
        BoundChanges bounds = node.bounds().and(domain.changedColumns(), domain);
        return new Node(cutLoop.bound(), node.parentBound(), node.depth(), bounds, start, node.branch());
    }

    /** Strong branching. Splitting an input gains nothing until the cuts have followed the box. */
    private double tryBranch(Branch branch) {
        branching.achieved(1);
        int mark = domain.mark();
        domain.impose(branch.column(), branch.lower(), branch.upper());
        double bound = POSITIVE_INFINITY;
        if (relaxation.propagate(mark)) {
            relaxation.cuts().restore(warmStart);
            LpOutcome outcome = relaxation.solve();
            if (outcome == LpOutcome.SOLVED && relaxation.bound() < incumbent.cutoff() && relaxation.separate()) {
                outcome = relaxation.solve();
            }
            bound = switch (outcome) {
                case SOLVED -> relaxation.bound();
                case INFEASIBLE -> POSITIVE_INFINITY;
                case UNBOUNDED, DOUBTFUL -> NEGATIVE_INFINITY;
            };
        }
        domain.undo(mark);
        return bound;
    }

    @Override
    public void close() {
        heuristics.close();
        relaxation.close();
    }
}
