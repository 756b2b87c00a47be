package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.blocks.Tally.Threshold;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.jspecify.annotations.Nullable;

/** Splits a node so that neither child holds its mix. */
final class Splitter {
    /** A split keeps this part of the proposals' range on each side, so that ranges shrink. */
    private static final double MARGIN = 0.1;

    /** A range below this part of a share's span is not worth splitting. */
    private static final double NARROW = 1e-6;

    /** Each tally is a row of the master, and cuts blocks into cells that are priced apart. */
    private static final int MAX_TALLIES = 8;

    /** With more prices than this, no one share tells the choices of a block apart. */
    private static final int MAX_PRICED_ROWS = 3;

    /** Other blocks are counted where their choice has this part of the blend's width. */
    private static final double LIKE_IN_WIDTH = 0.25;

    /** Over a lower ridge than this part of the blend's, a copy could change the count for next to nothing. */
    private static final double LIKE_IN_HEIGHT = 0.1;

    private static final int MIN_TALLIED = 3;
    private static final double FRACTIONAL = 1e-3;

    private final Allotment allotment;
    private final Lagrangian node;
    private final Prices prices;
    private final BoundChanges bounds;

    Splitter(Allotment allotment, BoundChanges bounds) {
        this.allotment = allotment;
        this.node = allotment.node();
        this.prices = allotment.mix().prices();
        this.bounds = bounds;
    }

    /**
     * Two children, the one nearer to the mix first, or none where the mix is a solution. A block is nearly tied where
     * it has another choice that costs less than {@code room}.
     */
    List<Child> children(double room) {
        List<Blend> offGraph = allotment.blends().stream()
                .map(blend -> Map.entry(blend, blend.error()))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<Blend, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        Optional<Map.Entry<Blend, Integer>> fractional = mostFractional();
        return onLooseInteger()
                .or(() -> fractional
                        .map(Map.Entry::getKey)
                        .or(() -> offGraph.stream().findFirst())
                        .flatMap(blend -> onTally(blend, room)))
                .or(() -> fractional.map(entry -> onInteger(entry.getKey(), entry.getValue())))
                .or(() -> offGraph.stream()
                        .flatMap(blend -> onShare(blend).stream())
                        .findFirst())
                .orElse(List.of());
    }

    private Optional<List<Child>> onLooseInteger() {
        Decomposition decomposition = node.decomposition();
        for (int k = 0; k < decomposition.loose().size(); k++) {
            List<Integer> column = List.of(decomposition.loose().get(k));
            double value = allotment.mix().loose().get(k);
            if (decomposition.program().isInteger(column.get(0))
                    && Math.abs(value - Math.rint(value)) > Tolerances.FEASIBILITY) {
                return Optional.of(inOrder(
                        narrowed(column, Math.ceil(value), POSITIVE_INFINITY),
                        narrowed(column, NEGATIVE_INFINITY, Math.floor(value)),
                        value));
            }
        }
        return Optional.empty();
    }

    private Optional<Map.Entry<Blend, Integer>> mostFractional() {
        return allotment.blends().stream()
                .flatMap(blend -> IntStream.range(0, blend.copy().block().columns())
                        .filter(j -> blend.fraction(j) > 0)
                        .mapToObj(j -> Map.entry(blend, j)))
                .max(Comparator.comparingDouble(entry -> entry.getKey().fraction(entry.getValue())));
    }

    private List<Child> onInteger(Blend blend, int column) {
        double value = blend.average().at(column);
        return onMembers(blend, column, Math.floor(value), Math.ceil(value));
    }

    private Optional<List<Child>> onShare(Blend blend) {
        return dearestShare(blend).map(j -> onMembers(blend, j, splitPoint(blend, j), splitPoint(blend, j)));
    }

    /** Equal copies can trade places, so either the first n lie above, or all but the first n - 1 lie below. */
    private List<Child> onMembers(Blend blend, int coordinate, double below, double above) {
        List<Integer> columns = node.cohorts().get(blend.cohort()).members().stream()
                .map(copy -> copy.column(coordinate))
                .toList();
        double weight = allotment.mix().portions().get(blend.cohort()).stream()
                .filter(portion -> portion.proposal().at(coordinate) > 0.5 * below + 0.5 * above)
                .mapToDouble(Mix.Portion::count)
                .sum();
        int n = (int) Math.max(1, Math.min(columns.size(), Math.ceil(weight - Tolerances.FEASIBILITY)));
        return inOrder(
                narrowed(columns.subList(0, n), above, POSITIVE_INFINITY),
                narrowed(columns.subList(n - 1, columns.size()), NEGATIVE_INFINITY, below),
                weight);
    }

    private Optional<List<Child>> onTally(Blend blend, double room) {
        long priced = IntStream.range(0, node.decomposition().coupling().size())
                .filter(i -> prices.of(i) != 0)
                .count();
        if (node.tallies().size() >= MAX_TALLIES || priced > MAX_PRICED_ROWS) {
            return Optional.empty();
        }
        return dearestShare(blend).flatMap(share -> {
            Comparator<Proposal> byShare = Comparator.comparingDouble(proposal -> proposal.at(share));
            List<Proposal> ends = blend.portions().stream()
                    .map(Mix.Portion::proposal)
                    .sorted(byShare)
                    .toList();
            return Ridge.between(
                            node.cohorts().get(blend.cohort()), share, ends.get(0), ends.get(ends.size() - 1), prices)
                    .flatMap(ridge -> onCount(thresholds(blend, share, ridge, room)));
        });
    }

    private Optional<List<Child>> onCount(@Nullable Threshold[] thresholds) {
        // Copies that are on their thresholds must not let the mix stay in a child.
        double most = allotment.count(new Tally(thresholds, true, 0));
        double least = allotment.count(new Tally(thresholds, false, 0));
        int below = (int) Math.floor(least);
        return below + FRACTIONAL < least
                        && most < below + 1 - FRACTIONAL
                        && Arrays.stream(thresholds).filter(Objects::nonNull).count() >= MIN_TALLIED
                ? Optional.of(inOrder(
                        with(new Tally(thresholds, true, below + 1)), with(new Tally(thresholds, false, below)), most))
                : Optional.empty();
    }

    /** Cuts each block that has a ridge like the blend's. */
    private @Nullable Threshold[] thresholds(Blend blend, int share, Ridge ridge, double room) {
        Block blended = blend.copy().block();
        double step = LIKE_IN_WIDTH * width(blend, share);
        @Nullable Threshold[] thresholds = new Threshold[node.decomposition().kinds()];
        thresholds[blended.index()] = new Threshold(share, ridge.at());
        for (Cohort cohort : node.cohorts()) {
            Block block = cohort.block();
            int j = block.shareOf(blended.rowOf(share));
            if (j >= 0 && thresholds[block.index()] == null) {
                thresholds[block.index()] = Stream.concat(
                                ridge(cohort, j, step, room).stream(), ridge(cohort, j, -step, room).stream())
                        .filter(other -> other.height() > LIKE_IN_HEIGHT * ridge.height())
                        .max(Comparator.comparingDouble(Ridge::height))
                        .map(other -> new Threshold(j, other.at()))
                        .orElse(null);
            }
        }
        return thresholds;
    }

    /** Between a cohort's best proposal and the best one whose share is at least a step away. */
    private Optional<Ridge> ridge(Cohort cohort, int share, double step, double room) {
        Block block = cohort.block();
        Proposal best = cohort.best(prices);
        // A second cell is a second search, which only a near tie is worth.
        double limit = cohort.isComplete() ? POSITIVE_INFINITY : block.value(best, prices) + 2 * room;
        return cohort.proposals().stream()
                .filter(other -> (other.at(share) - best.at(share)) / step >= 1 && block.value(other, prices) <= limit)
                .min(Comparator.comparingDouble(other -> block.value(other, prices)))
                .flatMap(other -> step > 0
                        ? Ridge.between(cohort, share, best, other, prices)
                        : Ridge.between(cohort, share, other, best, prices));
    }

    /** The share whose range is worth most, or where none has a price, the widest. */
    private Optional<Integer> dearestShare(Blend blend) {
        Block block = blend.copy().block();
        return IntStream.range(block.columns(), block.coordinates())
                .filter(j -> width(blend, j) > NARROW * block.span(j))
                .boxed()
                .max(Comparator.<Integer>comparingDouble(j -> width(blend, j) * Math.abs(prices.of(block.rowOf(j))))
                        .thenComparingDouble(j -> width(blend, j) / block.span(j)));
    }

    private static double width(Blend blend, int coordinate) {
        return blend.range(coordinate).getMax() - blend.range(coordinate).getMin();
    }

    private static double splitPoint(Blend blend, int coordinate) {
        DoubleSummaryStatistics range = blend.range(coordinate);
        double margin = MARGIN * width(blend, coordinate);
        return Math.max(
                range.getMin() + margin,
                Math.min(range.getMax() - margin, blend.average().at(coordinate)));
    }

    private static List<Child> inOrder(Child up, Child down, double value) {
        return Math.rint(value) >= value ? List.of(up, down) : List.of(down, up);
    }

    private Child with(Tally tally) {
        return new Child(
                bounds, Stream.concat(node.tallies().stream(), Stream.of(tally)).toList());
    }

    private Child narrowed(List<Integer> columns, double lower, double upper) {
        Box side = new Box() {
            @Override
            public double lower(int column) {
                return lower;
            }

            @Override
            public double upper(int column) {
                return upper;
            }
        };
        return new Child(bounds.and(columns.stream().mapToInt(Integer::intValue).toArray(), side), node.tallies());
    }
}
