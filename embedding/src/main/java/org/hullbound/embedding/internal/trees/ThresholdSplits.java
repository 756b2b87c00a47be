package org.hullbound.embedding.internal.trees;

import static org.hullbound.embedding.internal.trees.LeafPropagator.DECIDED;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.SplitSink;

/**
 * Suggests the threshold on whose two sides a point has the most at stake. Only one: the search would try out others by
 * LPs, which costs more than they gain.
 */
final class ThresholdSplits {

    private static final double TINY = 1e-9;

    private final LiftedEnsemble lifted;
    private final Grid grid;
    private final double[][] scores;

    ThresholdSplits(LiftedEnsemble lifted) {
        this.lifted = lifted;
        this.grid = lifted.grid;
        this.scores = new double[grid.size()][];
        Arrays.setAll(scores, a -> new double[grid.axis(a).cells() - 1]);
    }

    void suggest(Box box, double[] point, SplitSink splits) {
        for (int a = 0; a < scores.length; a++) {
            scoreSteps(a, point);
        }
        for (int t = 0; t < lifted.trees.size(); t++) {
            scoreForks(t, point);
        }
        int best = -1;
        double most = 0;
        for (int a = 0; a < scores.length; a++) {
            for (int k = 0; k < scores[a].length; k++) {
                int column = lifted.indicator(a, k);
                if (scores[a][k] > most && box.lower(column) <= DECIDED && box.upper(column) >= 1 - DECIDED) {
                    best = column;
                    most = scores[a][k];
                }
            }
        }
        if (best >= 0) {
            splits.suggest(best, 0.5, most);
        }
    }

    /** Any threshold that is in doubt, or that the input is on the wrong side of, gets a little. */
    private void scoreSteps(int a, double[] point) {
        Axis axis = grid.axis(a);
        int cell = axis.cellOf(point[axis.column()]);
        for (int k = 0; k < scores[a].length; k++) {
            double weight = point[lifted.indicator(a, k)];
            double doubt = Math.min(weight, 1 - weight);
            boolean wrongSide = (weight > 0.5) != (cell <= k);
            scores[a][k] = doubt > TINY ? TINY * doubt : wrongSide ? TINY * TINY / (1 + Math.abs(cell - k)) : 0;
            for (int o = 0; doubt > TINY && o < lifted.site.outputCount(); o++) {
                double[] heights = lifted.steps.heights(o, a);
                scores[a][k] += heights.length == 0 ? 0 : doubt * Math.abs(heights[k + 1] - heights[k]);
            }
        }
    }

    /** A fork that the point goes both ways at is worth the lesser weight, times the difference in value. */
    private void scoreForks(int t, double[] point) {
        PrunedTree tree = lifted.trees.get(t);
        for (PrunedTree.Fork fork : tree.forks) {
            double left = weight(t, fork.start, fork.firstRight, point);
            double right = left > TINY ? weight(t, fork.firstRight, fork.end, point) : 0;
            if (right <= TINY) {
                continue;
            }
            // Linear leaves can differ though their constants do not.
            double difference = TINY;
            for (double[] values : tree.values) {
                difference += Math.abs(sum(t, fork.start, fork.firstRight, values, point) / left
                        - sum(t, fork.firstRight, fork.end, values, point) / right);
            }
            int a = fork.test.axis;
            for (int k = 0; k < scores[a].length; k++) {
                double weight = point[lifted.indicator(a, k)];
                if (fork.test.has(k) != fork.test.has(k + 1) && Math.min(weight, 1 - weight) > TINY) {
                    scores[a][k] += Math.min(left, right) * difference;
                }
            }
        }
    }

    private double weight(int t, int from, int to, double[] point) {
        double weight = 0;
        for (int leaf = from; leaf < to; leaf++) {
            weight += point[lifted.leaf(t, leaf)];
        }
        return weight;
    }

    private double sum(int t, int from, int to, double[] values, double[] point) {
        double sum = 0;
        for (int leaf = from; leaf < to; leaf++) {
            sum += values[leaf] * point[lifted.leaf(t, leaf)];
        }
        return sum;
    }
}
