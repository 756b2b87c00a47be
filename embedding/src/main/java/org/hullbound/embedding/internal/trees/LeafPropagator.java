package org.hullbound.embedding.internal.trees;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.model.Row;

/**
 * Passes bounds between an ensemble's inputs, thresholds, leaves and outputs. A leaf goes where the box misses it, or
 * where the other trees' best leaves cannot make up for it. A cell goes where some tree has no leaf left for it.
 */
final class LeafPropagator {
    /** Allows for the round-off in a sum of leaves. */
    static final double ROUND_OFF = 1e-12;

    /** An indicator or a leaf's weight is 0 or 1 at every solution, so a bound this far inside decides it. */
    static final double DECIDED = 1e-4;

    private static final int MAX_PASSES = 8;

    private final LiftedEnsemble lifted;
    private final Grid grid;
    private final PrunedTree[] trees;
    private final int[] first;
    private final int[] last;

    /** For each tree, its remaining leaves, of which the first {@code counts[tree]} are in use. */
    private final int[][] alive;

    private final int[] counts;
    private final double[][] treeLeast;
    private final double[][] treeMost;
    private final double[] least;
    private final double[] most;
    private final double[] sizes;
    private final boolean[] linear;
    private final int[] testers;
    private final int[] hullFirst;
    private final int[] hullLast;

    LeafPropagator(LiftedEnsemble lifted) {
        this.lifted = lifted;
        this.grid = lifted.grid;
        this.trees = lifted.trees.toArray(PrunedTree[]::new);
        this.first = new int[grid.size()];
        this.last = new int[grid.size()];
        this.testers = new int[grid.size()];
        this.hullFirst = new int[grid.size()];
        this.hullLast = new int[grid.size()];
        this.counts = new int[trees.length];
        this.alive = Arrays.stream(trees).map(tree -> new int[tree.leaves()]).toArray(int[][]::new);
        this.treeLeast = Arrays.stream(trees)
                .map(tree -> new double[tree.outputs.length])
                .toArray(double[][]::new);
        this.treeMost = Arrays.stream(treeLeast).map(double[]::clone).toArray(double[][]::new);
        this.least = new double[lifted.site.outputCount()];
        this.most = new double[least.length];
        this.sizes = new double[least.length];
        // The rows bound an output that has linear leaves.
        this.linear = new boolean[least.length];
        lifted.trees.forEach(tree -> tree.slopes.forEach(slope -> linear[tree.outputs[slope.output()]] = true));
    }

    void propagate(ShrinkingBox box) {
        if (readRanges(box) && settle(box)) {
            write(box);
        } else {
            box.restrict(lifted.site.input(0), outOfReach(box), POSITIVE_INFINITY);
        }
    }

    /** A lower bound for the first input that empties the box, whatever the tolerances. */
    private double outOfReach(Box box) {
        double upper = box.upper(lifted.site.input(0));
        return upper + 1 + Math.abs(upper);
    }

    /** The search may pass over a bound that gains little, and need not propagate at all. Then rows must say it. */
    void separateBounds(Box box, double[] point, CutSink cuts) {
        if (!readRanges(box)) {
            cuts.add(Row.builder().add(lifted.site.input(0), 1).atLeast(outOfReach(box)));
            return;
        }
        for (int a = 0; a < first.length; a++) {
            Axis axis = grid.axis(a);
            double x = point[axis.column()];
            if (x < axis.lower(first[a]) || x > axis.upper(last[a])) {
                cuts.add(Row.builder().add(axis.column(), 1).between(axis.lower(first[a]), axis.upper(last[a])));
            }
            if (lifted.weightUpTo(a, first[a] - 1, point) > 0) {
                cuts.add(Row.builder().add(lifted.indicator(a, first[a] - 1), 1).atMost(0));
            }
            if (lifted.weightUpTo(a, last[a], point) < 1) {
                cuts.add(Row.builder().add(lifted.indicator(a, last[a]), 1).atLeast(1));
            }
        }
    }

    private boolean readRanges(Box box) {
        for (int a = 0; a < first.length; a++) {
            Axis axis = grid.axis(a);
            first[a] = axis.cellOf(box.lower(axis.column()));
            last[a] = axis.cellOf(box.upper(axis.column()));
            for (int k = 0; k < axis.cells() - 1; k++) {
                if (box.upper(lifted.indicator(a, k)) < 1 - DECIDED) {
                    first[a] = Math.max(first[a], k + 1);
                }
                if (box.lower(lifted.indicator(a, k)) > DECIDED) {
                    last[a] = Math.min(last[a], k);
                }
            }
            if (first[a] > last[a]) {
                return false;
            }
        }
        return true;
    }

    private boolean settle(Box box) {
        for (int t = 0; t < trees.length; t++) {
            counts[t] = 0;
            for (int leaf = 0; leaf < alive[t].length; leaf++) {
                if (box.upper(lifted.leaf(t, leaf)) >= 1 - DECIDED) {
                    alive[t][counts[t]++] = leaf;
                }
            }
        }
        boolean moving = true;
        for (int pass = 0; moving && pass < MAX_PASSES; pass++) {
            moving = false;
            for (int t = 0; t < trees.length; t++) {
                dropUnreached(t);
                if (counts[t] == 0) {
                    return false;
                }
                moving |= narrowToLeaves(t);
            }
            sumExtremes();
            for (int t = 0; t < trees.length; t++) {
                moving |= dropHopeless(t, box);
                if (counts[t] == 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private void dropUnreached(int t) {
        int kept = 0;
        for (int k = 0; k < counts[t]; k++) {
            if (isReached(trees[t].spans[alive[t][k]])) {
                alive[t][kept++] = alive[t][k];
            }
        }
        counts[t] = kept;
    }

    private boolean isReached(Span[] spans) {
        for (Span span : spans) {
            if (!span.meets(first[span.axis], last[span.axis])) {
                return false;
            }
        }
        return true;
    }

    /** Narrows each axis that all of a tree's remaining leaves test. */
    private boolean narrowToLeaves(int t) {
        for (int a : trees[t].axes) {
            testers[a] = 0;
            hullFirst[a] = Integer.MAX_VALUE;
            hullLast[a] = -1;
        }
        for (int k = 0; k < counts[t]; k++) {
            for (Span span : trees[t].spans[alive[t][k]]) {
                testers[span.axis]++;
                hullFirst[span.axis] = Math.min(hullFirst[span.axis], span.first);
                hullLast[span.axis] = Math.max(hullLast[span.axis], span.last);
            }
        }
        boolean narrowed = false;
        for (int a : trees[t].axes) {
            if (testers[a] == counts[t] && (hullFirst[a] > first[a] || hullLast[a] < last[a])) {
                first[a] = Math.max(first[a], hullFirst[a]);
                last[a] = Math.min(last[a], hullLast[a]);
                narrowed = true;
            }
        }
        return narrowed;
    }

    private void sumExtremes() {
        for (int o = 0; o < least.length; o++) {
            least[o] = lifted.steps.constant(o);
            most[o] = least[o];
            sizes[o] = Math.abs(least[o]);
            for (int a = 0; a < first.length; a++) {
                double[] heights = lifted.steps.heights(o, a);
                double low = POSITIVE_INFINITY;
                double high = NEGATIVE_INFINITY;
                for (int cell = first[a]; cell <= last[a] && cell < heights.length; cell++) {
                    low = Math.min(low, heights[cell]);
                    high = Math.max(high, heights[cell]);
                }
                if (heights.length > 0) {
                    add(o, low, high);
                }
            }
        }
        for (int t = 0; t < trees.length; t++) {
            for (int k = 0; k < trees[t].outputs.length; k++) {
                double[] values = trees[t].values[k];
                double low = POSITIVE_INFINITY;
                double high = NEGATIVE_INFINITY;
                for (int n = 0; n < counts[t]; n++) {
                    double value = values[alive[t][n]];
                    low = value < low ? value : low;
                    high = value > high ? value : high;
                }
                treeLeast[t][k] = low;
                treeMost[t][k] = high;
                add(trees[t].outputs[k], low, high);
            }
        }
    }

    private void add(int output, double low, double high) {
        least[output] += low;
        most[output] += high;
        sizes[output] += Math.max(Math.abs(low), Math.abs(high));
    }

    private boolean dropHopeless(int t, Box box) {
        int before = counts[t];
        for (int k = 0; k < trees[t].outputs.length; k++) {
            int o = trees[t].outputs[k];
            int column = lifted.site.output(o);
            // An output's bound may be met only within the tolerance, as 0.8 is by a forest's votes in float32.
            double slack = 1e-7 * sizes[o];
            double floor = treeMost[t][k] - (most[o] - box.lower(column)) - slack;
            double ceiling = treeLeast[t][k] + (box.upper(column) - least[o]) + slack;
            if (!linear[o] && (floor > treeLeast[t][k] || ceiling < treeMost[t][k])) {
                int kept = 0;
                for (int n = 0; n < counts[t]; n++) {
                    double value = trees[t].values[k][alive[t][n]];
                    if (floor <= value && value <= ceiling) {
                        alive[t][kept++] = alive[t][n];
                    }
                }
                counts[t] = kept;
            }
        }
        return counts[t] < before;
    }

    private void write(ShrinkingBox box) {
        for (int a = 0; a < first.length; a++) {
            Axis axis = grid.axis(a);
            box.restrict(axis.column(), axis.lower(first[a]), axis.upper(last[a]));
            for (int k = 0; k < first[a]; k++) {
                box.restrict(lifted.indicator(a, k), 0, 0);
            }
            for (int k = last[a]; k < axis.cells() - 1; k++) {
                box.restrict(lifted.indicator(a, k), 1, 1);
            }
        }
        for (int t = 0; t < trees.length; t++) {
            for (int leaf = 0, next = 0; leaf < alive[t].length; leaf++) {
                if (next < counts[t] && alive[t][next] == leaf) {
                    next++;
                } else {
                    box.restrict(lifted.leaf(t, leaf), 0, 0);
                }
            }
        }
        for (int o = 0; o < least.length; o++) {
            if (!linear[o]) {
                box.restrict(lifted.site.output(o), least[o] - ROUND_OFF * sizes[o], most[o] + ROUND_OFF * sizes[o]);
            }
        }
    }
}
