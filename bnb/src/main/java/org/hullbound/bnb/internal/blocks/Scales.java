package org.hullbound.bnb.internal.blocks;

import java.util.stream.IntStream;

/** The typical size of one block's cost and of its shares, in which the master LP is written. Immutable. */
final class Scales {
    /** Derived ranges overstate what the costs do, and an LP's tolerances are absolute. */
    static final double MAGNIFIED = 64;

    private final double cost;
    private final double[] rows;

    Scales(Decomposition decomposition) {
        double costs = 0;
        double[] spans = new double[decomposition.coupling().size()];
        int[] counts = new int[spans.length];
        for (Copy copy : decomposition.copies()) {
            Block block = copy.block();
            for (int j = 0; j < block.columns(); j++) {
                costs += Math.abs(block.program().cost(j)) * block.span(j);
            }
            for (int j = block.columns(); j < block.coordinates(); j++) {
                spans[block.rowOf(j)] += block.span(j);
                counts[block.rowOf(j)]++;
            }
        }
        this.rows = IntStream.range(0, spans.length)
                .mapToDouble(i -> counts[i] == 0 ? 1 : spans[i] / counts[i])
                .toArray();
        double typical = costs / decomposition.copies().size();
        for (int column : decomposition.loose()) {
            double span = decomposition.termsOf(column).stream()
                    .mapToDouble(term -> rows[term.row()] / Math.abs(term.coefficient()))
                    .min()
                    .orElse(0);
            typical = costs > 0
                    ? typical
                    : Math.max(typical, span * Math.abs(decomposition.program().cost(column)));
        }
        this.cost = (typical > 0 ? typical : 1) / MAGNIFIED;
    }

    double cost() {
        return cost;
    }

    /** Past the coupling rows come tallies, which count. */
    double row(int index) {
        return index < rows.length ? rows[index] : 1;
    }
}
