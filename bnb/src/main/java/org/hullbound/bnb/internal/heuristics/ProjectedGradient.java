package org.hullbound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.embedding.internal.fold.InputRanges;
import org.hullbound.embedding.internal.net.GradientBatch;

/**
 * Signed gradient steps of falling length from a batch of random starts, kept inside the box, as in the attack of Madry et
 * al. (2018). Each row that is violated adds a penalty.
 */
final class ProjectedGradient {
    private static final int STARTS = 32;
    private static final int STEPS = 30;

    /** Steps, as shares of each input's width. */
    private static final double FIRST_STEP = 0.25;

    private static final double LAST_STEP = 0.002;

    /** What a row's violation costs against the objective, each measured by its spread over the starts. */
    private static final double PENALTY = 4;

    /** Multiplications that take about as long as a small LP. */
    private static final double WORK_PER_LP = 400_000;

    private final FlatModel flat;
    private final InputRanges box;
    private final GradientBatch batch;
    private final int outputs;

    /** Seeded, so that a solve can be repeated. */
    private final SplittableRandom random = new SplittableRandom(0);

    ProjectedGradient(FlatModel flat) {
        this.flat = flat;
        this.box = flat.ranges();
        this.batch = new GradientBatch(flat.net(), STARTS);
        this.outputs = flat.net().outputs();
    }

    /** Runs a new batch, and returns the points of the model at which it ended best. Their outputs are not set. */
    List<double[]> descend(int count, HeuristicNode node) {
        for (int i = 0; i < box.size(); i++) {
            int input = i;
            Arrays.setAll(batch.input(i), p -> box.lower(input) + random.nextDouble() * box.width(input));
        }
        batch.forward();
        double[] prices = new double[outputs];
        Arrays.setAll(prices, o -> (o == 0 ? 1 : PENALTY) / spread(batch.output(o)));
        double workOfStep = 2.0 * STARTS * flat.net().weightCount() / WORK_PER_LP;
        for (int step = 0; step < STEPS; step++) {
            node.spend(workOfStep);
            step(prices, FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, step / (STEPS - 1.0)));
        }
        return IntStream.range(0, STARTS)
                .boxed()
                .sorted(Comparator.comparingDouble(p -> merit(p, prices)))
                .limit(count)
                .map(p -> flat.pointAt(IntStream.range(0, box.size())
                        .mapToDouble(i -> batch.input(i)[p])
                        .toArray()))
                .toList();
    }

    private void step(double[] prices, double length) {
        for (int o = 0; o < outputs; o++) {
            double[] weights = batch.weightOfOutput(o);
            for (int p = 0; p < STARTS; p++) {
                weights[p] = o == 0 || batch.output(o)[p] > 0 ? prices[o] : 0;
            }
        }
        batch.backward();
        for (int i = 0; i < box.size(); i++) {
            double[] values = batch.input(i);
            for (int p = 0; p < STARTS; p++) {
                double moved = values[p] - length * box.width(i) * Math.signum(batch.slope(i)[p]);
                values[p] = Math.max(box.lower(i), Math.min(box.upper(i), moved));
            }
        }
        batch.forward();
    }

    private double merit(int point, double[] prices) {
        double merit = prices[0] * batch.output(0)[point];
        for (int o = 1; o < outputs; o++) {
            merit += prices[o] * Math.max(0, batch.output(o)[point]);
        }
        return merit;
    }

    private static double spread(double[] values) {
        double spread = Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
        return spread > 0 ? spread : 1;
    }
}
