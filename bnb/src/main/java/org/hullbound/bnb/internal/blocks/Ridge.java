package org.hullbound.bnb.internal.blocks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The place between two proposals of a block where it is furthest from their chord. A threshold there is the dearest to
 * cross, and leaves the least that is not convex on either side.
 *
 * @param at the value of the share there
 * @param height how much worse than the chord the block is there
 */
record Ridge(double at, double height) {
    private static final int SAMPLES = 8;

    /** The first proposal has the smaller share. */
    static Optional<Ridge> between(Cohort cohort, int share, Proposal low, Proposal high, Prices prices) {
        Block block = cohort.block();
        double width = high.at(share) - low.at(share);
        double start = block.valueWithoutTallies(low, prices);
        double slope = (block.valueWithoutTallies(high, prices) - start) / width;
        Stream<Ridge> candidates = cohort.isComplete()
                ? cohort.proposals().stream()
                        .filter(vertex -> low.at(share) < vertex.at(share) && vertex.at(share) < high.at(share))
                        .map(vertex -> new Ridge(
                                vertex.at(share),
                                block.valueWithoutTallies(vertex, prices)
                                        - start
                                        - slope * (vertex.at(share) - low.at(share))))
                : IntStream.range(1, SAMPLES)
                        .mapToObj(k -> Blend.of(
                                0,
                                cohort.members().get(0),
                                List.of(new Mix.Portion(low, SAMPLES - k), new Mix.Portion(high, k))))
                        .map(blend -> new Ridge(blend.average().at(share), blend.loss(prices)));
        return candidates.max(Comparator.comparingDouble(Ridge::height)).filter(ridge -> ridge.height() > 0);
    }
}
