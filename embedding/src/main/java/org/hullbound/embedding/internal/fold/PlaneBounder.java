package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.hullbound.embedding.internal.net.Chord;
import org.hullbound.embedding.internal.net.Vectors;

/**
 * Bounds a network's first target over the part of a box where its other targets are at most 0, and clips the box to that
 * part. The bound is a plane below a mixture of the targets. It climbs over the multipliers of the mixture and the slopes
 * of the lines below the neurons, as beta-CROWN does (Wang et al., 2021). For one thread.
 */
public final class PlaneBounder {
    /** More steps close hardly any more nodes, as each node goes on from the slopes of its parent. */
    private static final int STEPS = 5;

    private static final double RATE = 2;

    private final int n;
    private final Backward backward;
    private final PlaneBundle bundle;

    /** How much each target counts towards the level: the objective alone, or with none, each row by its range. */
    private final double[] levelWeights;

    private final double[] point;
    private final double[] relaxed;
    private final double[] scores;
    private double level;
    private double limit;

    /** With no objective, the first target is ignored, and the level is how far the other outputs are above 0. */
    public PlaneBounder(FoldedNet root, InputRanges box, boolean hasObjective) {
        this.n = root.inputs;
        this.backward = new Backward(root);
        this.bundle = new PlaneBundle(n);
        this.point = new double[n];
        this.relaxed = root.newUnits();
        this.scores = new double[root.neurons];
        this.levelWeights = new double[root.targets()];
        levelWeights[0] = hasObjective || root.targets() == 1 ? 1 : 0;
        for (int t = 1; t < levelWeights.length && !hasObjective; t++) {
            backward.below(root, t, 1, null);
            double range = -box.least(backward.plane);
            backward.below(root, t, -1, null);
            range -= box.least(backward.plane);
            levelWeights[t] = range > 0 ? range : 1;
        }
    }

    /**
     * Returns false where no feasible point has a level up to the cut-off. Changes the box, and the network's slopes.
     *
     * @param cutoff on the objective; 0 where there is none
     */
    public boolean bound(FoldedNet net, InputRanges box, double cutoff) {
        level = NEGATIVE_INFINITY;
        limit = cutoff;
        bundle.clear(net.targets());
        for (int t = net.targets() - 1; t >= (levelWeights[0] > 0 ? 0 : 1); t--) {
            backward.below(net, t, 1, net.slopes);
            PlaneBundle.Entry entry = bundle.add();
            entry.multipliers[t] = 1;
            if (!admit(entry, t < levelWeights.length ? levelWeights[t] : 0, net, box)) {
                return false;
            }
        }

        for (int step = 0; ; step++) {
            PlaneBundle.Entry best = bundle.best(box, point);
            if (!apply(best, net, box)) {
                return false;
            }
            if (net.neurons == 0 || step == STEPS) {
                break;
            }

            if (step > 0) {
                turnSlopes(net, RATE / step);
            }
            if (!addJointPlane(net, best, box)) {
                return false;
            }
        }
        for (int k = 0; k < net.neurons; k++) {
            scores[k] = Math.abs(backward.plane[n + 1 + k]) * Chord.offset(net.lower[k], net.upper[k]);
        }
        return true;
    }

    /** No feasible point of the box has a lower level. */
    public double level() {
        return level;
    }

    /** Where the planes are least. The array is used again. */
    public double[] point() {
        return point;
    }

    /** For each neuron, how much its relaxation can cost the bound. The array is used again. */
    public double[] scores() {
        return scores;
    }

    /** Relaxes the neurons once for the whole mixture, so that terms of different targets can cancel first. */
    private boolean addJointPlane(FoldedNet net, PlaneBundle.Entry mixture, InputRanges box) {
        PlaneBundle.Entry entry = bundle.add();
        backward.begin(n + 1 + net.neurons);
        for (int t = 0; t < net.targets(); t++) {
            entry.multipliers[t] = mixture.multipliers[t];
            if (entry.multipliers[t] > 0) {
                backward.add(entry.multipliers[t], net.rows[net.neurons + t], net.error(t));
            }
        }
        backward.substitute(net.rows, net.errors, net.lower, net.upper, net.slopes);
        return admit(entry, Vectors.dot(entry.multipliers, levelWeights, 0, levelWeights.length), net, box);
    }

    /** A gradient step on the slopes, which raises the last plane at the point. */
    private void turnSlopes(FoldedNet net, double rate) {
        System.arraycopy(point, 0, relaxed, 0, n);
        relaxed[n] = 1;
        for (int k = 0; k < net.neurons; k++) {
            double sum = Vectors.dot(net.rows[k], relaxed, 0, net.rows[k].length);
            double width = net.upper[k] - net.lower[k];
            if (backward.plane[n + 1 + k] < 0) {
                relaxed[n + 1 + k] = net.upper[k] * (sum - net.lower[k]) / width;
            } else {
                double slope = net.slopes[k] + rate * sum / width;
                net.slopes[k] = slope > 1 ? 1 : slope > 0 ? slope : 0;
                relaxed[n + 1 + k] = net.slopes[k] * sum;
            }
        }
    }

    private boolean admit(PlaneBundle.Entry entry, double weight, FoldedNet net, InputRanges box) {
        System.arraycopy(backward.plane, 0, entry.plane, 0, n + 1);
        entry.error = backward.error;
        entry.weight = weight;
        return apply(entry, net, box);
    }

    /** Draws the conclusions from a plane. One that has overflowed proves nothing. */
    private boolean apply(PlaneBundle.Entry entry, FoldedNet net, InputRanges box) {
        double least = box.least(entry.plane) - entry.error;
        if (!Double.isFinite(least)) {
            return true;
        }
        double ceiling = 0;
        if (entry.weight > 0) {
            double proved = least / entry.weight;
            proved -= net.roundOff * Math.abs(proved);
            level = proved > level ? proved : level;
            ceiling = entry.weight * (limit + net.roundOff * Math.abs(limit));
        }
        if (least > ceiling) {
            return false;
        }
        box.clip(entry.plane, ceiling - least);
        return true;
    }
}
