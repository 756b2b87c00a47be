package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.planes.PlaneBounding;
import org.hullbound.bnb.internal.search.Answer;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.Search;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.search.Task;

/** Solves one block's pricing problem by the search. Any thread may call it. */
final class BlockSearch {
    /** The search stops at an absolute gap of its own, so a smaller slack needs a magnified objective. */
    private static final double MAX_SCALE = 1024;

    /** A search's gap is relative to its own best point, which may be far from the one that the slack was meant for. */
    private static final double MAX_GAP = 1e-2;

    /** So many nodes without an LP cost about as much as one with. */
    private static final int PLANE_NODES_FOR_ONE = 40;

    /**
     * What a search came to.
     *
     * @param bound no point of the block has a lower value
     * @param found the proposals that beat the known ones
     * @param ranOut whether it ended at its node limit
     * @param work what it cost, in small LPs
     */
    record Result(double bound, List<Proposal> found, boolean ranOut, double work) {}

    private final SearchScope scope;
    private final BlockSolver solver;

    BlockSearch(SearchScope scope, BlockSolver solver) {
        this.scope = scope;
        this.solver = solver;
    }

    /** Proves that no value is more than the slack below the best, or finds one. */
    Result price(Cohort cohort, Prices prices, double slack, long nodes) {
        double best = cohort.value(prices);
        double workBefore = scope.context().meter().work();
        List<Result> results = prices.cells(cohort.block(), cohort.limits()).stream()
                .map(cell -> searchCell(cohort.within(cell), prices, best, slack, nodes))
                .toList();
        return new Result(
                results.stream().mapToDouble(Result::bound).min().orElseThrow(),
                results.stream().flatMap(result -> result.found().stream()).toList(),
                results.stream().anyMatch(Result::ranOut),
                scope.context().meter().work() - workBefore);
    }

    private Result searchCell(Cohort cell, Prices prices, double best, double slack, long nodes) {
        scope.context().checkLimits();
        Block block = cell.block();
        double wanted = Math.min(MAX_SCALE, 2 * Tolerances.ABSOLUTE_GAP / Math.max(slack, Double.MIN_NORMAL));
        double scale = wanted > 1 ? Math.scalb(1.0, Math.getExponent(wanted)) : 1;
        Model model = block.model(cell.limits(), prices, scale);
        Optional<Solution> debug = debugSolution(cell, model);
        double paid = prices.ofCounting(block, cell.limits());
        // With no proposal yet, any point will do.
        double gap = best == POSITIVE_INFINITY
                ? 1
                : Math.min(MAX_GAP, slack / Math.max(Math.abs(best + paid), Double.MIN_NORMAL));
        Optional<Solution> start = Optional.of(cell)
                .filter(known -> !known.proposals().isEmpty())
                .map(known -> Solution.of(model, known.best(prices).toArray()));
        double cutoff = scale * (best + paid - 0.999 * slack);
        Result result = new Result(POSITIVE_INFINITY, List.of(), false, 0);
        for (Supplier<Bounding> way : solver.waysToBound(model, debug)) {
            Bounding bounding = way.get();
            Answer answer = Search.run(
                    Task.of(model, bounding, gap)
                            .withCutoff(cutoff)
                            .withStart(start)
                            .withNodeLimit(bounding instanceof PlaneBounding ? PLANE_NODES_FOR_ONE * nodes : nodes)
                            .withDebugSolution(debug)
                            .asNested(),
                    scope.context());
            scope.context().checkLimits();
            List<Proposal> found = answer.best().stream()
                    .map(point -> block.proposal(point.toArray()))
                    .filter(proposal ->
                            block.value(proposal, prices) + 1e-9 * block.size(proposal, prices) < cell.value(prices))
                    .toList();
            result = new Result(
                    answer.bound() / scale - paid,
                    found,
                    !answer.unbounded() && !answer.open().isEmpty(),
                    0);
            if (result.ranOut()
                    || !found.isEmpty()
                    || result.bound() >= best - 2 * slack - Tolerances.ABSOLUTE_GAP / scale) {
                break;
            }
        }
        return result;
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
