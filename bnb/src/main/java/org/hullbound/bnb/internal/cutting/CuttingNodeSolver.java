package org.hullbound.bnb.internal.cutting;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.bnb.internal.branching.Brancher;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.branching.SplitCandidates;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.heuristics.Heuristics;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.lp.WarmStart;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.relaxation.Relaxation;
import org.hullbound.bnb.internal.relaxation.Violations;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Hint;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.UnboundedRelaxationException;
import org.hullbound.bnb.internal.tree.Verdict;
import org.jspecify.annotations.Nullable;

/** One thread of branch-and-cut. At each node it cuts, looks for solutions, shrinks the box, and then splits. */
final class CuttingNodeSolver implements NodeSolver {
    /** How many nodes may be split with no sound reason, after a doubtful LP or on round-off, before they are given up. */
    private static final int BLIND_SPLITS = 200;

    /** Cuts are cheap to find again and every row slows the LP, so children inherit only those that bound lately. */
    private static final int MAX_CUT_AGE = 3;

    /** Tangents can leave the bound flat for many rounds, and no split would stand in for them. */
    private static final int MAX_EXTRA_ROUNDS = 100;

    /** How much work a node gets before it is split. */
    private record Effort(int cutRounds, int obbtPasses, int obbtColumns, boolean obbtOnNeurons) {
        static final Effort AT_ROOT = new Effort(100, 20, 600, true);
        static final Effort BELOW_ROOT = new Effort(2, 1, 8, false);
        static final Effort THOROUGH = new Effort(2, 1, 200, true);
    }

    private final Incumbent incumbent;
    private final LinearProgram program;
    private final Relaxation relaxation;
    private final Domain domain;
    private final CutLoop cutLoop;
    private final Obbt obbt;
    private final RootObbt rootObbt;
    private final ObbtPayoff payoff;

    private final Dive dive;
    private final boolean hasOneRoot;
    private final Heuristics heuristics;
    private final Brancher brancher;
    private final Meter.Part nodes;
    private final Meter.Part branching;
    private final BitSet inputs = new BitSet();
    private WarmStart warmStart = WarmStart.COLD;
    private int blindSplits;

    CuttingNodeSolver(
            SearchScope scope,
            Supplier<Relaxation> relaxations,
            BranchingRule rule,
            PseudoCosts history,
            ObbtPayoff payoff,
            Heuristics heuristics) {
        Meter meter = scope.context().meter();
        this.payoff = payoff;
        this.nodes = meter.part("nodes", "closed");
        this.incumbent = scope.incumbent();
        this.hasOneRoot = scope.task().open().size() == 1;
        this.relaxation = relaxations.get();
        this.program = relaxation.program();
        this.rootObbt = new RootObbt(scope, relaxations);
        this.domain = relaxation.domain();
        this.cutLoop = new CutLoop(relaxation, incumbent, meter);
        this.obbt = new Obbt(relaxation, meter);
        this.heuristics = heuristics;
        this.dive = new Dive(relaxation, incumbent, meter, heuristics.budgets());
        this.brancher = new Brancher(relaxation.encoded(), rule, history, incumbent, this::tryBranch);
        relaxation
                .encoded()
                .sites()
                .forEach(site -> Arrays.stream(site.inputs()).forEach(inputs::set));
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
        if (branch != null) {
            domain.impose(branch.column(), branch.lower(), branch.upper());
        }
        if (domain.isEmpty() || !(branch == null ? relaxation.propagator().propagateAll() : relaxation.propagate(0))) {
            return false;
        }
        relaxation.cuts().restore(node.hint() instanceof WarmStart start ? start : WarmStart.COLD);
        return true;
    }

    private Verdict work(Node node) {
        Effort effort = node.depth() == 0 ? Effort.AT_ROOT : Effort.BELOW_ROOT;
        // A first solution gives the root's many cuts a cut-off to work against, so look for one after only a few.
        if (node.depth() == 0 && cutLoop.run(Effort.BELOW_ROOT.cutRounds()) == LpOutcome.SOLVED) {
            lookForPoints(violations(), node);
        }
        int pass = 0;
        int extraRounds = 0;
        while (true) {
            LpOutcome outcome = domain.isEmpty() ? LpOutcome.INFEASIBLE : cutLoop.run(effort.cutRounds());
            if (outcome != LpOutcome.SOLVED || cutLoop.isCutOff()) {
                return withoutPoint(node, outcome);
            }
            SplitCandidates splits = new SplitCandidates(relaxation.encoded(), domain, violations());
            if (lookForPoints(splits.violations(), node)) {
                outcome = cutLoop.run(0);
            }
            if (outcome != LpOutcome.SOLVED || cutLoop.isCutOff()) {
                return withoutPoint(node, outcome);
            }
            if (!splits.blamesAColumn()
                    && extraRounds++ < MAX_EXTRA_ROUNDS
                    && relaxation.separation().round()) {
                continue;
            }
            if (effort.equals(Effort.BELOW_ROOT) && pass == 0 && deservesThoroughPass(splits)) {
                effort = Effort.THOROUGH;
            }
            int[] targets = obbtTargets(splits, effort);
            if (!obbt.isOn()
                    || pass >= effort.obbtPasses()
                    || targets.length == 0
                    || (pass > 0 && !obbt.gainedMuch())) {
                return split(node, splits);
            }

            boolean open = isWholeSearch(node) ? rootObbt.shrink(relaxation, obbt, targets) : obbt.shrink(targets);
            if (effort.equals(Effort.THOROUGH)) {
                payoff.record(targets.length, obbt.shrinkage(), !open);
            }
            if (!open) {
                return Verdict.closed(POSITIVE_INFINITY);
            }
            pass++;
        }
    }

    /** Its strength comes from the cut-off. While integers are fractional, they are what holds the bound down. */
    private boolean deservesThoroughPass(SplitCandidates splits) {
        return obbt.isOn()
                && incumbent.cutoff() < POSITIVE_INFINITY
                && splits.violations().isIntegral()
                && splits.suggested().stream()
                        .anyMatch(candidate -> !inputs.get(candidate.split().column()))
                && payoff.isDue();
    }

    private int[] obbtTargets(SplitCandidates splits, Effort effort) {
        return splits.suggested().stream()
                .mapToInt(candidate -> candidate.split().column())
                .filter(column -> effort.obbtOnNeurons() || inputs.get(column))
                .distinct()
                .limit(effort.obbtColumns())
                .toArray();
    }

    private boolean isWholeSearch(Node node) {
        return node.depth() == 0 && hasOneRoot;
    }

    private Violations violations() {
        return new Violations(relaxation.encoded(), domain, relaxation.lp().point());
    }

    /** Returns whether the LP was used, and so must be solved again. */
    private boolean lookForPoints(Violations violations, Node node) {
        boolean diving = !violations.isIntegral() && dive.isDue();
        if (diving) {
            dive.toWholePoint().ifPresent(heuristics::polish);
        } else if (violations.isIntegral()) {
            incumbent.offerOnPredictors(violations.point());
        }
        heuristics.tryFrom(violations.point(), violations.isIntegral(), domain, node.depth(), cutLoop.bound());
        return diving;
    }

    private Verdict split(Node node, SplitCandidates splits) {
        List<Candidate> candidates = splits.worthwhile();
        if (candidates.isEmpty()) {
            heuristics.polish(splits.violations().point());
            if (!cutLoop.isCutOff()) {
                incumbent.offerAsItIs(splits.violations().point());
            }
            if (cutLoop.isCutOff()) {
                return Verdict.closed(cutLoop.bound());
            }

            candidates = splits.lastResorts();
            if (candidates.isEmpty() || ++blindSplits > BLIND_SPLITS) {
                return Verdict.closed(cutLoop.bound());
            }
        }
        if (isWholeSearch(node)) {
            relaxation.separation().poolAll();
        }
        warmStart = relaxation.cuts().save(MAX_CUT_AGE);
        branching.enter();
        try {
            return brancher.split(solved(node, warmStart), domain, splits, candidates);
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
        return IntStream.concat(Arrays.stream(program.integers()), inputs.stream())
                .filter(column ->
                        domain.lower(column) < domain.middle(column) && domain.middle(column) < domain.upper(column))
                .boxed()
                .max(Comparator.comparingDouble(column -> domain.width(column) / program.width(column)))
                .map(column -> Brancher.bisect(
                        solved(node, node.hint()), column, domain.middle(column), domain.isInteger(column)))
                .orElse(Verdict.closed(cutLoop.bound()));
    }

    private Node solved(Node node, @Nullable Hint hint) {
        BoundChanges bounds = node.bounds().and(domain.changedColumns(), domain);
        return new Node(cutLoop.bound(), node.parentBound(), node.depth(), bounds, hint, node.branch());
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
            if (outcome == LpOutcome.SOLVED
                    && relaxation.bound() < incumbent.cutoff()
                    && relaxation.separation().round()) {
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
