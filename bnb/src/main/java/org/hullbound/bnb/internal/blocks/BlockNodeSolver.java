package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Hint;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;

/**
 * Column generation at each node. Proofs cost far more than proposals, so blocks are searched only at the root, and where
 * the proposals suggest that the node can be closed. A node that it cannot settle is closed with the bound that it has,
 * which leaves the gap to another search.
 */
final class BlockNodeSolver implements NodeSolver {
    private static final long FIRST_NODE_LIMIT = 500;
    private static final long LAST_NODE_LIMIT = 2_000_000;
    private static final int MAX_ROUNDS = 300;
    private static final int NODES_OF_A_SMALL_MODEL = 30;

    /** From this many widenings on, prices at the edge of their box suggest that the coupling rows cannot be met. */
    private static final int SUSPECT = 2;

    private static final int MAX_WIDENINGS = 6;

    /** The part of the open gap that pricing may leave, where it cannot close the node anyway. */
    private static final double OF_THE_GAP = 0.03;

    /**
     * A node's tallies, where its parent's column generation ended, and the node limit of a pricing search. Without its
     * tallies a node is only larger, and overlaps its sibling.
     */
    private record State(List<Tally> tallies, Prices prices, int widenings, long effort) implements Hint {}

    private final SearchScope scope;
    private final SolveContext context;
    private final Incumbent incumbent;
    private final Decomposition decomposition;
    private final Scales scales;
    private final Domain domain;
    private final DebugSolution debugSolution;
    private final Workers workers;
    private final Pools pools;
    private final LocalPricing local;
    private final ExactPricing exact;
    private final BlockHeuristics heuristics;
    private final Meter.Part part;
    private final State first;
    private long nodes;

    BlockNodeSolver(SearchScope scope, BlockBounding bounding) {
        this.scope = scope;
        this.context = scope.context();
        this.incumbent = scope.incumbent();
        this.decomposition = bounding.decomposition();
        this.scales = new Scales(decomposition);
        this.domain = new Domain(decomposition.program());
        this.debugSolution =
                DebugSolution.in(decomposition.program(), scope.task().debugSolution());
        this.heuristics = new BlockHeuristics(scope, decomposition, bounding.heuristics());
        this.workers = new Workers(scope.task().nested() ? Crew.ALONE : bounding.crew());
        this.pools = new Pools(decomposition, context);
        this.local = new LocalPricing(context, pools, workers);
        this.exact = new ExactPricing(decomposition, new BlockSearch(scope, bounding.solver()), pools, workers);
        this.part = context.meter().part(BuiltInTechnique.DECOMPOSITION);
        this.first = new State(
                List.of(), new Prices(new double[decomposition.coupling().size()], List.of()), 0, FIRST_NODE_LIMIT);
    }

    @Override
    public Verdict solve(Node node, DoubleConsumer onBound) {
        context.checkLimits();
        if (++nodes > NODES_OF_A_SMALL_MODEL && decomposition.isSmall()) {
            return Verdict.closed(node.bound());
        }
        domain.moveTo(node.bounds());
        return domain.isEmpty()
                ? Verdict.closed(POSITIVE_INFINITY)
                : part.measure(() -> new Visit(node, onBound).run());
    }

    @Override
    public void close() {
        workers.close();
        heuristics.close();
    }

    /** The work on one node. */
    private final class Visit {
        private final Node node;
        private final DoubleConsumer onBound;
        private final Lagrangian lagrangian;
        private final List<Cohort> cohorts;
        private final boolean isComplete;
        private final boolean isRoot;
        private final long effort;
        private Prices prices;
        private int widenings;
        private double bound;
        private int rounds;
        private boolean ranOut;

        Visit(Node node, DoubleConsumer onBound) {
            State state = node.hint() instanceof State left ? left : first;
            this.node = node;
            this.onBound = onBound;
            this.cohorts = pools.cohortsIn(domain, state.tallies());
            this.lagrangian = new Lagrangian(decomposition, domain, state.tallies(), cohorts);
            this.isComplete = cohorts.stream().allMatch(Cohort::isComplete);
            this.isRoot = node.depth() == 0;
            this.effort = state.effort();
            this.prices = state.prices();
            this.widenings = state.widenings();
            this.bound = node.bound();
        }

        Verdict run() {
            if (isRoot) {
                raise(decomposition.boxBound());
            }
            if (!findFirstProposals()) {
                return unsettled();
            }
            for (; widenings <= MAX_WIDENINGS; widenings++) {
                try (Master master = new Master(context, lagrangian, scales, widenings)) {
                    Optional<Verdict> verdict = generateColumns(master);
                    if (verdict.isPresent()) {
                        return verdict.get();
                    }
                }
            }
            widenings = MAX_WIDENINGS;
            return unsettled();
        }

        private boolean findFirstProposals() {
            List<Cohort> fresh = withoutProposals();
            if (!exact.isQuick()) {
                local.improve(fresh, prices, false);
            }
            local.sample(fresh);
            ExactPricing.Round round = exact.prove(
                    withoutProposals(), prices, new ExactPricing.Effort(scales.cost(), POSITIVE_INFINITY, effort));
            if (round.bound() == POSITIVE_INFINITY) {
                raise(POSITIVE_INFINITY);
            }
            boolean found = withoutProposals().isEmpty();
            ranOut = round.ranOut() && !found;
            return found;
        }

        private List<Cohort> withoutProposals() {
            return cohorts.stream()
                    .filter(cohort -> cohort.proposals().isEmpty())
                    .toList();
        }

        /** Empty where the prices need more room. */
        private Optional<Verdict> generateColumns(Master master) {
            while (rounds < MAX_ROUNDS) {
                Optional<Allotment> solved = priceLocally(master);
                if (solved.isEmpty()) {
                    return Optional.empty();
                }
                Allotment allotment = solved.get();
                boolean feasible = allotment.meetsRows();
                if (feasible
                        && !isProvable()
                        && heuristics.tryThoroughly(allotment, node.depth(), nodes, bound)
                        && !isComplete
                        && !exact.isQuick()) {
                    // A smaller gap asks for better prices.
                    continue;
                }
                List<Child> children = feasible && !isProvable() ? split(allotment) : List.of();
                double gain = 0;
                if (isComplete
                        || isProvable()
                        || (isRoot && exact.isQuick())
                        || (feasible && (isRoot || children.isEmpty()))) {
                    gain = prove();
                }
                if (!feasible && gain == 0 && bound < incumbent.cutoff() && (isComplete || widenings >= SUSPECT)) {
                    gain = refute();
                }
                if (bound >= incumbent.cutoff() || (ranOut && gain <= tolerance())) {
                    return Optional.of(unsettled());
                }
                if (gain == 0 || (!children.isEmpty() && isRootSolved(gain))) {
                    return feasible
                            ? Optional.of(branch(children.isEmpty() ? split(allotment) : children))
                            : Optional.empty();
                }
            }
            return Optional.of(branch(master.solve(prices)
                    .map(mix -> split(new Allotment(lagrangian, mix)))
                    .orElse(List.of())));
        }

        private List<Child> split(Allotment allotment) {
            return new Splitter(allotment, node.bounds()).children(incumbent.cutoff() - lagrangian.estimate(prices));
        }

        /** Solves the master, and adds proposals without proving a bound, until that no longer pays. */
        private Optional<Allotment> priceLocally(Master master) {
            for (boolean stalled = isComplete; ; rounds++) {
                Optional<Mix> mix = master.solve(prices);
                if (mix.isEmpty()) {
                    return Optional.empty();
                }
                prices = mix.get().prices();
                Allotment allotment = new Allotment(lagrangian, mix.get());
                heuristics.tryCheaply(allotment);
                boolean everywhere = isRoot || isProvable();
                if (stalled || rounds >= MAX_ROUNDS || (everywhere && exact.isQuick())) {
                    rounds++;
                    return Optional.of(allotment);
                }
                boolean explores = isRoot
                        && (rounds < 2
                                || effort > FIRST_NODE_LIMIT
                                || incumbent.solution().isEmpty());
                List<Cohort> chosen = everywhere ? cohorts : unsteady(mix.get());
                double gain = exact.isQuick()
                        ? exact.improve(chosen, prices, new ExactPricing.Effort(tolerance(), POSITIVE_INFINITY, effort))
                        : local.improve(chosen, prices, explores);
                stalled = gain <= tolerance();
            }
        }

        /** Below the root, prices move little, and most blocks keep their best proposal. */
        private List<Cohort> unsteady(Mix mix) {
            return IntStream.range(0, cohorts.size())
                    .filter(c -> mix.portions().get(c).size() > 1
                            || (rounds == 0 && cohorts.get(c).isNarrowed()))
                    .mapToObj(cohorts::get)
                    .toList();
        }

        /** Whether the node closes, unless a block has a better point than its proposals. */
        private boolean isProvable() {
            return lagrangian.estimate(prices) >= incumbent.cutoff();
        }

        /** Whether the bound is near the master's value, which was higher by the gain of the last proposals. */
        private boolean isRootSolved(double gain) {
            return isRoot && lagrangian.estimate(prices) + gain - bound <= 3 * tolerance();
        }

        /** A change in the Lagrangian that is too small to matter. */
        private double tolerance() {
            double estimate = lagrangian.estimate(prices);
            if (!Double.isFinite(estimate)) {
                return 0;
            }
            double open = incumbent.cutoff() < POSITIVE_INFINITY
                    ? Math.abs(incumbent.cutoff() - estimate)
                    : 0.1 * Math.abs(estimate);
            return Math.max(0.1 * Tolerances.allowedGap(estimate, scope.task().gap()), OF_THE_GAP * open);
        }

        /** Raises the bound, and returns what new proposals have gained. */
        private double prove() {
            double cutoff = incumbent.cutoff();
            Prices chosen = exact.provedPrices().stream()
                    .filter(old -> old.costWeight() > 0 && lagrangian.admits(old))
                    .map(old -> Map.entry(old, lagrangian.estimate(old)))
                    .filter(entry -> entry.getValue() > cutoff + 0.1 * Math.abs(lagrangian.estimate(prices) - cutoff))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(prices);
            double spare = lagrangian.estimate(chosen) - cutoff;
            ExactPricing.Round round = exact.prove(
                    cohorts,
                    chosen,
                    spare > 0
                            ? new ExactPricing.Effort(0.7 * spare, isRoot ? POSITIVE_INFINITY : spare, effort)
                            : new ExactPricing.Effort(tolerance(), POSITIVE_INFINITY, effort));
            ranOut = round.ranOut();
            raise(lagrangian.bound(chosen, round.bound()));
            return round.gain();
        }

        /** Tries to prove that the coupling rows cannot be met, and returns what new proposals have gained. */
        private double refute() {
            Prices ray = prices.withoutCosts(Master.shrinkage(widenings));
            double miss = lagrangian.estimate(ray);
            if (!lagrangian.isRefutedBy(ray, miss)) {
                return 0;
            }
            ExactPricing.Round round = exact.prove(cohorts, ray, new ExactPricing.Effort(0.5 * miss, miss, effort));
            ranOut = round.ranOut();
            if (lagrangian.isRefutedBy(ray, lagrangian.bound(ray, round.bound()))) {
                raise(POSITIVE_INFINITY);
            }
            return round.gain();
        }

        private void raise(double proved) {
            if (proved > bound) {
                if (scope.task()
                        .debugSolution()
                        .filter(lagrangian::meetsTallies)
                        .isPresent()) {
                    debugSolution.checkObjective(domain, proved, part.name());
                }
                bound = proved;
                onBound.accept(bound);
            }
        }

        private Verdict branch(List<Child> children) {
            return children.isEmpty() ? unsettled() : Verdict.split(nodeOf(children.get(0)), nodeOf(children.get(1)));
        }

        private Node nodeOf(Child child) {
            State state = new State(child.tallies(), prices, Math.min(widenings, SUSPECT - 1), effort);
            return new Node(bound, bound, node.depth() + 1, child.bounds(), state, null);
        }

        /** The node comes back with more effort if that was what it lacked. Not for ever, or a node limit would end nothing. */
        private Verdict unsettled() {
            if (!ranOut
                    || bound >= incumbent.cutoff()
                    || effort >= (decomposition.isSmall() ? FIRST_NODE_LIMIT : LAST_NODE_LIMIT)) {
                return Verdict.closed(bound);
            }
            State state = new State(lagrangian.tallies(), prices, widenings, 4 * effort);
            return new Verdict(
                    List.of(new Node(bound, bound, node.depth(), node.bounds(), state, null)), POSITIVE_INFINITY);
        }
    }
}
