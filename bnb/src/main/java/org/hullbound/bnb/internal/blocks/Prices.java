package org.hullbound.bnb.internal.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lagrange multipliers of the coupling rows and then of some tallies: positive on a row's lower side. Immutable. */
final class Prices {
    private final double costWeight;
    private final double[] ofRows;
    private final List<Tally> tallies;

    /** Keeps the array. */
    Prices(double[] ofRows, List<Tally> tallies) {
        this(1, ofRows, tallies);
    }

    private Prices(double costWeight, double[] ofRows, List<Tally> tallies) {
        this.costWeight = costWeight;
        this.ofRows = ofRows;
        this.tallies = tallies;
    }

    /** With these, a bound above 0 proves that the rows cannot be met (Farkas's lemma). */
    Prices withoutCosts(double factor) {
        return new Prices(0, Arrays.stream(ofRows).map(price -> factor * price).toArray(), tallies);
    }

    double costWeight() {
        return costWeight;
    }

    int rows() {
        return ofRows.length;
    }

    double of(int row) {
        return ofRows[row];
    }

    List<Tally> tallies() {
        return tallies;
    }

    /** The cells of a block on which {@link #ofCounting} is constant. */
    List<Limits> cells(Block block, Limits limits) {
        return Tally.cells(
                IntStream.range(0, tallies.size())
                        .filter(t -> ofTally(t) != 0)
                        .mapToObj(tallies::get)
                        .toList(),
                block,
                limits);
    }

    /** What the tallies pay for counting a proposal. */
    double ofCounting(Block block, Proposal proposal) {
        double sum = 0;
        for (int t = 0; t < tallies.size(); t++) {
            sum += ofTally(t) != 0 && tallies.get(t).counts(block, proposal) ? ofTally(t) : 0;
        }
        return sum;
    }

    double ofCounting(Block block, Limits cell) {
        return IntStream.range(0, tallies.size())
                .filter(t -> tallies.get(t).counts(block, cell))
                .mapToDouble(this::ofTally)
                .sum();
    }

    private double ofTally(int index) {
        return ofRows[ofRows.length - tallies.size() + index];
    }
}
