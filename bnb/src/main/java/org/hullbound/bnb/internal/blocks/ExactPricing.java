package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.search.Answer;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.Search;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.search.Task;

/** Bounds each block's pricing problem by the search, and remembers what it has proved. */
final class ExactPricing {
    /** Proofs are kept for this many sets of prices. */
    private static final int REMEMBERED = 48;

    /** Allows for the round-off in a value. */
    private static final double ROUND_OFF = 1e-12;

    /** The search stops at an absolute gap of its own, so a smaller slack needs a magnified objective. */
    private static final double MAX_SCALE = 1024;

    /** A search's gap is relative to its own best point, which may be far from the one that the slack was meant for. */
    private static final double MAX_GAP = 1e-2;

    /**
     * What a round of pricing came to.
     *
     * @param bound on the sum of the values of all copies
     * @param gain how far new proposals have lowered that sum
     * @param ranOut whether a search ended at its node limit
     */
    record Round(double bound, double gain, boolean ranOut) {}

    /**
     * How hard to try.
     *
     * @param slack how far the bound may stay below the best proposals, over all copies
     * @param futileGain once new proposals have gained this much, the bound is of no use
     * @param nodes the limit for each search
     */
    record Effort(double slack, double futileGain, long nodes) {}

    private record Proof(Limits limits, double bound) {}

    private record Result(double bound, List<Proposal> found, boolean ranOut) {}

    private final SearchScope scope;
    private final BlockSolver solver;
    private final Pools pools;
    private final Workers workers;
    private final Map<Prices, Map<Block, List<Proof>>> proofs = new LinkedHashMap<>();

    ExactPricing(SearchScope scope, BlockSolver solver, Pools pools, Workers workers) {
        this.scope = scope;
        this.solver = solver;
        this.pools = pools;
        this.workers = workers;
    }

    /** Prices at which only the blocks that have been narrowed since need a search. */
    Set<Prices> provedPrices() {
        return proofs.keySet();
    }

    Round prove(List<Cohort> cohorts, Prices prices, Effort effort) {
        int searched = cohorts.stream()
                .filter(cohort -> !cohort.isComplete())
                .mapToInt(Cohort::count)
                .sum();
        double slack = effort.slack() / Math.max(1, searched);
        double bound = 0;
        List<Cohort> open = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            double known = knownBound(cohort, prices);
            if (cohort.isComplete() || known >= cohort.value(prices) - slack) {
                bound = plus(bound, cohort.count() * known);
            } else {
                open.add(cohort);
            }
        }
        // A narrowed block is the likeliest to hold a surprise, which may spare the searches of the others.
        open.sort(Comparator.comparing(cohort -> !cohort.isNarrowed()));
        DoubleAdder gain = new DoubleAdder();
        List<Result> results = workers.map(open, cohort -> {
            if (gain.sum() > effort.futileGain()) {
                return new Result(NEGATIVE_INFINITY, List.of(), false);
            }
            Result result = search(cohort, prices, slack, effort.nodes());
            result.found().stream()
                    .mapToDouble(found -> cohort.value(prices) - cohort.block().value(found, prices))
                    .max()
                    .ifPresent(better -> gain.add(cohort.count() * Math.max(0, better)));
            return result;
        });
        for (int k = 0; k < open.size(); k++) {
            Cohort cohort = open.get(k);
            pools.add(cohort, results.get(k).found());
            remember(cohort, prices, results.get(k).bound());
            bound = plus(bound, cohort.count() * knownBound(cohort, prices));
        }
        return new Round(bound, gain.sum(), results.stream().anyMatch(Result::ranOut));
    }

    /** One block with no point leaves the node none, whatever is known of the others. */
    private static double plus(double one, double other) {
        return Math.max(one, other) == POSITIVE_INFINITY ? POSITIVE_INFINITY : one + other;
    }

    private double knownBound(Cohort cohort, Prices prices) {
        if (cohort.isComplete()) {
            return cohort.proposals().isEmpty()
                    ? POSITIVE_INFINITY
                    : cohort.value(prices) - ROUND_OFF * cohort.block().size(cohort.best(prices), prices);
        }
        return proofs.getOrDefault(prices, Map.of()).getOrDefault(cohort.block(), List.of()).stream()
                .filter(proof -> proof.limits().contains(cohort.limits()))
                .mapToDouble(Proof::bound)
                .reduce(NEGATIVE_INFINITY, Math::max);
    }

    private void remember(Cohort cohort, Prices prices, double bound) {
        Map<Block, List<Proof>> byBlock = Objects.requireNonNullElseGet(proofs.remove(prices), HashMap::new);
        byBlock.computeIfAbsent(cohort.block(), unused -> new ArrayList<>(1)).add(new Proof(cohort.limits(), bound));
        proofs.put(prices, byBlock);
        if (proofs.size() > REMEMBERED) {
            proofs.remove(proofs.keySet().iterator().next());
        }
    }

    private Result search(Cohort cohort, Prices prices, double slack, long nodes) {
        double best = cohort.value(prices);
        List<Result> results = prices.cells(cohort.block(), cohort.limits()).stream()
                .map(cell -> searchCell(cohort.within(cell), prices, best, slack, nodes))
                .toList();
        return new Result(
                results.stream().mapToDouble(Result::bound).min().orElseThrow(),
                results.stream().flatMap(result -> result.found().stream()).toList(),
                results.stream().anyMatch(Result::ranOut));
    }

    /** Looks for a value below the best, and proves that there is none more than the slack below it. */
    private Result searchCell(Cohort cell, Prices prices, double best, double slack, long nodes) {
        scope.context().checkLimits();
        Block block = cell.block();
        double wanted = Math.min(MAX_SCALE, 2 * Tolerances.ABSOLUTE_GAP / Math.max(slack, Double.MIN_NORMAL));
        double scale = wanted > 1 ? Math.scalb(1.0, Math.getExponent(wanted)) : 1;
        Model model = block.model(cell.limits(), prices, scale);
        Optional<Solution> debug = debugSolution(cell, model);
        Optional<Bounding> bounding = solver.boundingFor(model, debug);
        if (bounding.isEmpty()) {
            return new Result(POSITIVE_INFINITY, List.of(), false);
        }
        double paid = prices.ofCounting(block, cell.limits());
        // With no proposal yet, any point will do.
        double gap = best == POSITIVE_INFINITY
                ? 1
                : Math.min(MAX_GAP, slack / Math.max(Math.abs(best + paid), Double.MIN_NORMAL));
        Optional<Solution> start = Optional.of(cell)
                .filter(known -> !known.proposals().isEmpty())
                .map(known -> Solution.of(model, known.best(prices).toArray()));
        Answer answer = Search.run(
                Task.of(model, bounding.get(), gap)
                        .withCutoff(scale * (best + paid - 0.999 * slack))
                        .withStart(start)
                        .withNodeLimit(nodes)
                        .withDebugSolution(debug)
                        .asNested(),
                scope.context());
        scope.context().checkLimits();
        List<Proposal> found = answer.best().stream()
                .map(point -> block.proposal(point.toArray()))
                .filter(proposal ->
                        block.value(proposal, prices) + 1e-9 * block.size(proposal, prices) < cell.value(prices))
                .toList();
        return new Result(
                answer.bound() / scale - paid,
                found,
                !answer.unbounded() && !answer.open().isEmpty());
    }

    /** The debug solution's part in any member that has it inside the limits. */
    private Optional<Solution> debugSolution(Cohort cohort, Model model) {
        return scope.task()
                .debugSolution()
                .map(Solution::toArray)
                .flatMap(point -> cohort.members().stream()
                        .map(copy -> copy.read(point))
                        .filter(part -> IntStream.range(0, cohort.block().coordinates())
                                .allMatch(j -> cohort.limits().clamp(j, part.at(j)) == part.at(j)))
                        .map(part -> Solution.of(model, part.toArray()))
                        .findFirst());
    }
}
