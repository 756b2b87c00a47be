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
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.blocks.BlockSearch.Result;

/** Has the blocks searched for a bound on the sum of their values, and remembers what it has proved. */
final class ExactPricing {
    /** Proofs are kept for this many sets of prices. */
    private static final int REMEMBERED = 48;

    /** Allows for the round-off in a value. */
    private static final double ROUND_OFF = 1e-12;

    /** In small LPs, about what local search spends on a block before the search has to follow it anyway. */
    private static final double QUICK = 100;

    private static final int FEW_INPUTS = 4;
    private static final int FEW_PARTS = 64;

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

    private final boolean looksQuick;
    private final BlockSearch search;
    private final Pools pools;
    private final Workers workers;
    private final Map<Prices, Map<Block, List<Proof>>> proofs = new LinkedHashMap<>();
    private long searches;
    private double work;

    ExactPricing(Decomposition decomposition, BlockSearch search, Pools pools, Workers workers) {
        this.looksQuick = decomposition.copies().stream().map(Copy::block).allMatch(ExactPricing::looksQuick);
        this.search = search;
        this.pools = pools;
        this.workers = workers;
    }

    /** Whether a search costs little more than a local one. Until there has been one, the size of the blocks decides. */
    boolean isQuick() {
        return searches == 0 ? looksQuick : work < QUICK * searches;
    }

    /** Looks for proposals, and returns their gain. The prices are not worth remembering for only some of the blocks. */
    double improve(List<Cohort> cohorts, Prices prices, Effort effort) {
        return round(cohorts, prices, effort, new HashMap<>(proofs.getOrDefault(prices, Map.of())))
                .gain();
    }

    /** Prices at which only the blocks that have been narrowed since need a search. */
    Set<Prices> provedPrices() {
        return proofs.keySet();
    }

    Round prove(List<Cohort> cohorts, Prices prices, Effort effort) {
        Map<Block, List<Proof>> known = Objects.requireNonNullElseGet(proofs.remove(prices), HashMap::new);
        Round round = round(cohorts, prices, effort, known);
        if (!known.isEmpty()) {
            proofs.put(prices, known);
        }
        if (proofs.size() > REMEMBERED) {
            proofs.remove(proofs.keySet().iterator().next());
        }
        return round;
    }

    private static boolean looksQuick(Block block) {
        return block.sites().stream().mapToInt(Site::inputCount).sum() <= FEW_INPUTS
                && block.sites().stream()
                                .mapToInt(site -> site.predictor().size())
                                .sum()
                        <= FEW_PARTS;
    }

    private Round round(List<Cohort> cohorts, Prices prices, Effort effort, Map<Block, List<Proof>> proved) {
        int searched = cohorts.stream()
                .filter(cohort -> !cohort.isComplete())
                .mapToInt(Cohort::count)
                .sum();
        double slack = effort.slack() / Math.max(1, searched);
        double bound = 0;
        List<Cohort> open = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            double known = knownBound(cohort, prices, proved);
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
                return new Result(NEGATIVE_INFINITY, List.of(), false, 0);
            }
            Result result = search.price(cohort, prices, slack, effort.nodes());
            result.found().stream()
                    .mapToDouble(found -> cohort.value(prices) - cohort.block().value(found, prices))
                    .max()
                    .ifPresent(better -> gain.add(cohort.count() * Math.max(0, better)));
            return result;
        });
        for (int k = 0; k < open.size(); k++) {
            Cohort cohort = open.get(k);
            searches += results.get(k).work() > 0 ? 1 : 0;
            work += results.get(k).work();
            pools.add(cohort, results.get(k).found());
            proved.computeIfAbsent(cohort.block(), unused -> new ArrayList<>(1))
                    .add(new Proof(cohort.limits(), results.get(k).bound()));
            bound = plus(bound, cohort.count() * knownBound(cohort, prices, proved));
        }
        return new Round(bound, gain.sum(), results.stream().anyMatch(Result::ranOut));
    }

    /** One block with no point leaves the node none, whatever is known of the others. */
    private static double plus(double one, double other) {
        return Math.max(one, other) == POSITIVE_INFINITY ? POSITIVE_INFINITY : one + other;
    }

    private static double knownBound(Cohort cohort, Prices prices, Map<Block, List<Proof>> proved) {
        if (cohort.isComplete()) {
            return cohort.proposals().isEmpty()
                    ? POSITIVE_INFINITY
                    : cohort.value(prices) - ROUND_OFF * cohort.block().size(cohort.best(prices), prices);
        }
        return proved.getOrDefault(cohort.block(), List.of()).stream()
                .filter(proof -> proof.limits().contains(cohort.limits()))
                .mapToDouble(Proof::bound)
                .reduce(NEGATIVE_INFINITY, Math::max);
    }
}
