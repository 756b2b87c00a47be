package org.hullbound.bnb.internal.blocks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Tolerances;

/**
 * One copy that a mix leaves between several proposals.
 *
 * @param cohort the index of its cohort
 * @param copy the copy
 * @param portions the proposals, with weights that add up to 1
 * @param average their weighted mean, which meets the block's rows and may be off its predictors
 */
record Blend(int cohort, Copy copy, List<Mix.Portion> portions, Proposal average) {
    /** Shares that differ by less than this part of their span are the same. */
    private static final double SAME = 1e-8;

    static Blend of(int cohort, Copy copy, List<Mix.Portion> portions) {
        double total = portions.stream().mapToDouble(Mix.Portion::count).sum();
        double[] values = new double[copy.block().columns()];
        for (Mix.Portion portion : portions) {
            for (int j = 0; j < values.length; j++) {
                values[j] += portion.count() / total * portion.proposal().at(j);
            }
        }
        return new Blend(cohort, copy, portions, copy.block().proposal(values));
    }

    DoubleSummaryStatistics range(int coordinate) {
        return portions.stream()
                .mapToDouble(portion -> portion.proposal().at(coordinate))
                .summaryStatistics();
    }

    /** Whether the coupling rows can tell the proposals apart in this share. */
    boolean differsIn(int coordinate) {
        DoubleSummaryStatistics range = range(coordinate);
        return range.getMax() - range.getMin() > SAME * copy.block().span(coordinate);
    }

    /** How far a column is from a whole value, and 0 where it need not have one. */
    double fraction(int column) {
        double distance = Math.abs(average.at(column) - Math.rint(average.at(column)));
        return copy.block().program().isInteger(column) && distance > Tolerances.FEASIBILITY ? distance : 0;
    }

    /** The largest distance of an output from its predictor, as a part of its span. */
    double error() {
        Proposal moved = onPredictors();
        return IntStream.range(0, copy.block().columns())
                .mapToDouble(j ->
                        Math.abs(moved.at(j) - average.at(j)) / copy.block().span(j))
                .max()
                .orElse(0);
    }

    /** What the average's being off its predictors is worth. */
    double loss(Prices prices) {
        return Math.abs(copy.block().valueWithoutTallies(onPredictors(), prices)
                - copy.block().valueWithoutTallies(average, prices));
    }

    /** The average, with each output moved onto its predictor. */
    Proposal onPredictors() {
        return copy.block().onPredictors(average.toArray());
    }
}
