package org.hullbound.bnb.internal.blocks;

import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;

/** One block's place in the model. Immutable. */
final class Copy {
    private final Block block;
    private final int[] columns;

    /** Keeps the array, which has the column of each coordinate. */
    Copy(Block block, int[] columns) {
        this.block = block;
        this.columns = columns;
    }

    Block block() {
        return block;
    }

    int column(int coordinate) {
        return columns[coordinate];
    }

    Limits limitsIn(Box box) {
        return Limits.of(box, columns);
    }

    Proposal read(double[] point) {
        return block.proposal(IntStream.range(0, block.columns())
                .mapToDouble(j -> point[columns[j]])
                .toArray());
    }

    void write(Proposal proposal, double[] point) {
        for (int j = 0; j < block.columns(); j++) {
            point[columns[j]] = proposal.at(j);
        }
    }
}
