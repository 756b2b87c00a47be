package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.heuristics.SequentialLp;
import org.hullbound.bnb.internal.heuristics.SlpHeuristic;
import org.hullbound.bnb.internal.incumbent.Incumbent;

/** Finds proposals by local search, at a small part of the cost of a proof. It proves nothing. */
final class LocalPricing {
    /** Local search leaves the integers as they are, so it starts from this many of their best settings. */
    private static final int PATTERNS = 3;

    private static final int SAMPLES = 8;

    /** As a part of some column's span. */
    private static final double DISTANT = 0.2;

    private final SolveContext context;
    private final Pools pools;
    private final Workers workers;
    private final SplittableRandom seeds = new SplittableRandom(1);

    LocalPricing(SolveContext context, Pools pools, Workers workers) {
        this.context = context;
        this.pools = pools;
        this.workers = workers;
    }

    /** Returns how far the new proposals lower the Lagrangian. Where it explores, it also starts from a random point. */
    double improve(List<Cohort> cohorts, Prices prices, boolean explores) {
        List<Cohort> open =
                cohorts.stream().filter(cohort -> !cohort.isComplete()).toList();
        if (open.isEmpty() || !context.isOn(new SlpHeuristic().name())) {
            return 0;
        }
        long seed = seeds.nextLong();
        List<List<Proposal>> found =
                workers.map(IntStream.range(0, open.size()).boxed().toList(), k -> {
                    Cohort cohort = open.get(k);
                    SplittableRandom random = new SplittableRandom(seed + k);
                    return prices.cells(cohort.block(), cohort.limits()).stream()
                            .map(cohort::within)
                            .flatMap(cell -> {
                                List<double[]> starts = starts(cell, prices);
                                if (explores) {
                                    starts.add(0, randomStart(cell, random));
                                }
                                return search(cell, prices, starts).stream();
                            })
                            .toList();
                });
        double gain = 0;
        for (int k = 0; k < open.size(); k++) {
            Cohort cohort = open.get(k);
            double before = cohort.value(prices);
            pools.add(cohort, found.get(k));
            gain += found.get(k).isEmpty() ? 0 : cohort.count() * (before - cohort.value(prices));
        }
        return gain;
    }

    /** Tries points along the diagonal of each block and at random, by a forward pass alone. They give the first prices. */
    void sample(List<Cohort> cohorts) {
        SplittableRandom random = seeds.split();
        for (Cohort cohort : cohorts) {
            context.checkLimits();
            Block block = cohort.block();
            pools.add(
                    cohort,
                    IntStream.range(0, cohort.isComplete() ? 0 : 2 * SAMPLES)
                            .mapToObj(k -> start(
                                    cohort,
                                    j -> k < SAMPLES
                                            ? k / (SAMPLES - 1.0)
                                            : random.nextDouble() * (k + 1 - SAMPLES) / SAMPLES))
                            .map(block::onPredictors)
                            .filter(proposal -> block.isSound(proposal) && block.isInside(proposal, cohort.limits()))
                            .toList());
        }
    }

    private List<Proposal> search(Cohort cohort, Prices prices, List<double[]> starts) {
        Block block = cohort.block();
        List<Solution> points = new ArrayList<>();
        Incumbent incumbent = new Incumbent(block.model(cohort.limits(), prices, 1), 0, points::add);
        List<Proposal> found = new ArrayList<>();
        try (SequentialLp slp = new SequentialLp(context, incumbent, block.reach())) {
            for (double[] start : starts) {
                if (slp.searchFrom(start)) {
                    found.add(block.proposal(points.get(points.size() - 1).toArray()));
                }
            }
        }
        return found.stream()
                .filter(proposal -> isNews(proposal, cohort, prices))
                .toList();
    }

    /** Whether it beats all that have the same integers. */
    private static boolean isNews(Proposal proposal, Cohort cohort, Prices prices) {
        Block block = cohort.block();
        double value = block.value(proposal, prices) + 1e-9 * block.size(proposal, prices);
        return cohort.proposals().stream()
                .noneMatch(old ->
                        block.value(old, prices) <= value && block.pattern(old).equals(block.pattern(proposal)));
    }

    /** The worst first, since a search keeps only what beats the ones before it. */
    private static List<double[]> starts(Cohort cohort, Prices prices) {
        Block block = cohort.block();
        List<double[]> starts = new ArrayList<>();
        Set<List<Long>> seen = new HashSet<>();
        cohort.proposals().stream()
                .sorted(Comparator.comparingDouble(proposal -> block.value(proposal, prices)))
                .filter(proposal -> seen.add(block.pattern(proposal)))
                .limit(PATTERNS)
                .forEachOrdered(proposal -> starts.add(0, proposal.toArray()));
        if (starts.size() == 1) {
            distant(cohort, prices).ifPresent(proposal -> starts.add(0, proposal.toArray()));
        }
        if (starts.isEmpty()) {
            if (block.hasIntegers()) {
                starts.add(start(cohort, j -> block.program().isInteger(j) ? 1 - cheapEnd(block, j) : 0.5));
            }
            starts.add(start(cohort, j -> block.program().isInteger(j) ? cheapEnd(block, j) : 0.5));
        }
        return starts;
    }

    /** The best proposal that may belong to another local optimum than the best of all. */
    private static Optional<Proposal> distant(Cohort cohort, Prices prices) {
        Block block = cohort.block();
        Proposal best = cohort.best(prices);
        return cohort.proposals().stream()
                .filter(other -> IntStream.range(0, block.columns())
                        .anyMatch(j -> Math.abs(other.at(j) - best.at(j)) > DISTANT * block.span(j)))
                .min(Comparator.comparingDouble(other -> block.value(other, prices)));
    }

    private static double[] randomStart(Cohort cohort, SplittableRandom random) {
        Block block = cohort.block();
        return start(
                cohort,
                j -> block.program().isInteger(j) && block.program().cost(j) != 0 && random.nextInt(4) > 0
                        ? cheapEnd(block, j)
                        : random.nextDouble());
    }

    private static double cheapEnd(Block block, int column) {
        return block.program().cost(column) < 0 ? 1 : 0;
    }

    /** Each column at a position from 0 to 1 within its limits. */
    private static double[] start(Cohort cohort, IntToDoubleFunction position) {
        Limits limits = cohort.limits();
        double[] values = IntStream.range(0, cohort.block().columns())
                .mapToDouble(j -> Double.isFinite(limits.width(j))
                        ? limits.lower(j) + position.applyAsDouble(j) * limits.width(j)
                        : limits.clamp(j, 0))
                .toArray();
        Arrays.stream(cohort.block().program().integers()).forEach(j -> values[j] = Math.rint(values[j]));
        return values;
    }
}
