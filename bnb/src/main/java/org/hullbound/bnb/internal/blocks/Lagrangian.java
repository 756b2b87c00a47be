package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Solution;

/**
 * The Lagrangian of one node. For any prices at all, the best values of the blocks and the terms here add up to a true
 * bound, so a master LP that goes wrong can weaken a bound, and cannot make it false.
 *
 * @param decomposition the model
 * @param box the node's bounds
 * @param tallies the rows that its branches have added
 * @param cohorts its blocks
 */
record Lagrangian(Decomposition decomposition, Box box, List<Tally> tallies, List<Cohort> cohorts) {
    /** A reduced cost this small against its terms is round-off. That matters only for a column with no bound. */
    private static final double NOISE = 1e-9;

    private static final double ROUND_OFF = 1e-13;

    /** The rows must be missed by this part of their terms to count as impossible. */
    private static final double CLEAR_MISS = 1e-8;

    /** The coupling rows, and then the tallies. */
    int rows() {
        return decomposition.coupling().size() + tallies.size();
    }

    double lower(int row) {
        List<Row> coupling = decomposition.coupling();
        return row < coupling.size()
                ? coupling.get(row).lower()
                : tallies.get(row - coupling.size()).lower();
    }

    double upper(int row) {
        List<Row> coupling = decomposition.coupling();
        return row < coupling.size()
                ? coupling.get(row).upper()
                : tallies.get(row - coupling.size()).upper();
    }

    /** Whether the prices are those of this node or of an ancestor, as all that are used here must be. */
    boolean admits(Prices prices) {
        int count = prices.tallies().size();
        return count <= tallies.size() && tallies.subList(0, count).equals(prices.tallies());
    }

    boolean meetsTallies(Solution solution) {
        double[] point = solution.toArray();
        return tallies.stream().allMatch(tally -> {
            long count = decomposition.copies().stream()
                    .filter(copy -> tally.counts(copy.block(), copy.read(point)))
                    .count();
            return tally.lower() <= count && count <= tally.upper();
        });
    }

    /** What the bound would be, if no block had a better point than its proposals. */
    double estimate(Prices prices) {
        double sum = outsideBlocks(prices);
        for (Cohort cohort : cohorts) {
            sum += cohort.count() * cohort.value(prices);
        }
        return sum;
    }

    /** From a proved bound on the sum of the blocks' values. */
    double bound(Prices prices, double ofBlocks) {
        return ofBlocks == POSITIVE_INFINITY ? ofBlocks : outsideBlocks(prices) + ofBlocks - ROUND_OFF * size(prices);
    }

    /** For prices without costs. */
    boolean isRefutedBy(Prices prices, double bound) {
        return bound > CLEAR_MISS * size(prices);
    }

    private double outsideBlocks(Prices prices) {
        double sum = prices.costWeight() * decomposition.constant();
        for (int i = 0; i < prices.rows(); i++) {
            sum += worthOfSide(prices, i);
        }
        for (int column : decomposition.loose()) {
            sum += looseValue(prices, column);
        }
        return sum;
    }

    private double size(Prices prices) {
        return IntStream.range(0, prices.rows())
                        .mapToDouble(i -> Math.abs(worthOfSide(prices, i)))
                        .sum()
                + decomposition.loose().stream()
                        .mapToDouble(column -> Math.abs(looseValue(prices, column)))
                        .sum()
                + cohorts.stream()
                        .mapToDouble(cohort -> cohort.count() * cohort.block().size(cohort.best(prices), prices))
                        .sum();
    }

    private double worthOfSide(Prices prices, int index) {
        double price = prices.of(index);
        return price == 0 ? 0 : price * (price > 0 ? lower(index) : upper(index));
    }

    private double looseValue(Prices prices, int column) {
        double cost = prices.costWeight() * decomposition.program().cost(column);
        double size = Math.abs(cost);
        for (Term term : decomposition.termsOf(column)) {
            cost -= prices.of(term.row()) * term.coefficient();
            size += Math.abs(prices.of(term.row()) * term.coefficient());
        }
        double end = cost > 0 ? box.lower(column) : box.upper(column);
        return cost * (Double.isInfinite(end) && Math.abs(cost) <= NOISE * size ? box.clamp(column, 0) : end);
    }
}
