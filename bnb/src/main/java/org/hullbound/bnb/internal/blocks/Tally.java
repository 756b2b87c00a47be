package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A branching row that counts the copies whose share of one coupling row is above a threshold of their own. Where many
 * blocks are nearly tied, a branch on one of them only passes its part to the next, and a branch on the count does not.
 * A copy on its threshold counts whichever way helps the row. Immutable.
 */
final class Tally {
    private static final double ON_THRESHOLD = 1e-7;

    /** Where a block is cut. */
    record Threshold(int coordinate, double at) {}

    private final @Nullable Threshold[] byBlock;
    private final boolean atLeast;
    private final int count;

    /** Keeps the array, which has null for each block that is not counted. */
    Tally(@Nullable Threshold[] byBlock, boolean atLeast, int count) {
        this.byBlock = byBlock;
        this.atLeast = atLeast;
        this.count = count;
    }

    double lower() {
        return atLeast ? count : NEGATIVE_INFINITY;
    }

    double upper() {
        return atLeast ? POSITIVE_INFINITY : count;
    }

    boolean counts(Block block, Proposal proposal) {
        Threshold threshold = byBlock[block.index()];
        return threshold != null
                && proposal.at(threshold.coordinate())
                        > threshold.at()
                                + (atLeast ? -ON_THRESHOLD : ON_THRESHOLD) * block.span(threshold.coordinate());
    }

    /** For a cell that {@link #cut} has made. */
    boolean counts(Block block, Limits cell) {
        Threshold threshold = byBlock[block.index()];
        return threshold != null
                && (atLeast
                        ? cell.lower(threshold.coordinate()) >= threshold.at()
                        : cell.upper(threshold.coordinate()) > threshold.at());
    }

    /** The limits in one or two cells, on each of which the count is constant. */
    Stream<Limits> cut(Block block, Limits limits) {
        Threshold threshold = byBlock[block.index()];
        if (threshold == null) {
            return Stream.of(limits);
        }
        double lower = limits.lower(threshold.coordinate());
        double upper = limits.upper(threshold.coordinate());
        // A threshold on the edge leaves a flat cell, which matters where it is on the side that helps the row.
        if (atLeast
                ? threshold.at() <= lower || threshold.at() > upper
                : threshold.at() < lower || threshold.at() >= upper) {
            return Stream.of(limits);
        }
        return Stream.of(
                limits.within(threshold.coordinate(), NEGATIVE_INFINITY, threshold.at()),
                limits.within(threshold.coordinate(), threshold.at(), POSITIVE_INFINITY));
    }

    static List<Limits> cells(List<Tally> tallies, Block block, Limits limits) {
        List<Limits> cells = List.of(limits);
        for (Tally tally : tallies) {
            cells = cells.stream().flatMap(cell -> tally.cut(block, cell)).toList();
        }
        return cells;
    }
}
