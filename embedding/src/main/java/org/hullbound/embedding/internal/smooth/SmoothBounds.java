package org.hullbound.embedding.internal.smooth;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.smooth.SmoothNet.Neuron;

/**
 * Bounds on every neuron over a box. Beside its interval, each unit gets a slab: a plane over the inputs, and a radius
 * around it that shrinks with the square of the box. For one thread.
 */
final class SmoothBounds {
    /** With more numbers than this, slabs cost more than they save. */
    private static final long MAX_SLOPES = 2_000_000;

    /** Tracing each neuron's radius back through all earlier layers may take this many multiplications for one box. */
    private static final long MAX_TRACING = 30_000_000;

    private final SmoothNet net;
    private final Site site;
    private final double[] sumLower;
    private final double[] sumUpper;
    private final double[] lower;
    private final double[] upper;

    /** For each neuron, how far the plane of its pre-activation moves from the box's middle to each of its faces. */
    private final double[][] reaches;

    /** A neuron's plane is that of its pre-activation times its gain. */
    private final double[] gains;

    private final double[] centres;
    private final double[] radii;

    /** The part of each neuron's radius that its own activation adds. */
    private final double[] gaps;

    private final double[] factors;
    private final BitSet traced = new BitSet();
    private boolean current;
    private boolean hasSlabs;

    SmoothBounds(SmoothNet net, Site site) {
        this.net = net;
        this.site = site;
        this.sumLower = new double[net.neurons()];
        this.sumUpper = new double[net.neurons()];
        this.lower = new double[net.units()];
        this.upper = new double[net.units()];
        this.reaches = new double[(long) net.neurons() * net.inputs() <= MAX_SLOPES ? net.neurons() : 0][net.inputs()];
        this.gains = new double[net.neurons()];
        this.centres = new double[net.units()];
        this.radii = new double[net.units()];
        this.gaps = new double[net.neurons()];
        this.factors = new double[net.units()];
        int[] depths = new int[net.units()];
        long weights = 0;
        long tracing = 0;
        for (int j = 0; j < net.neurons(); j++) {
            int[] sources = net.neuron(j).units;
            depths[net.inputs() + j] =
                    1 + Arrays.stream(sources).map(unit -> depths[unit]).max().orElse(0);
            weights += sources.length;
            tracing += depths[net.inputs() + j] > 2 ? weights : 0;
            traced.set(j, depths[net.inputs() + j] > 2 && tracing <= MAX_TRACING);
        }
    }

    /** Does nothing where the inputs have the bounds that they had last time. */
    SmoothBounds update(Box box) {
        hasSlabs = reaches.length > 0;
        for (int i = 0; i < net.inputs(); i++) {
            int column = site.input(i);
            current &= lower[i] == box.lower(column) && upper[i] == box.upper(column);
            lower[i] = box.lower(column);
            upper[i] = box.upper(column);
            centres[i] = box.middle(column);
            hasSlabs &= Double.isFinite(box.width(column));
        }
        for (int j = 0; !current && j < net.neurons(); j++) {
            bound(j);
        }
        current = true;
        return this;
    }

    double sumLower(int neuron) {
        return sumLower[neuron];
    }

    double sumUpper(int neuron) {
        return sumUpper[neuron];
    }

    double valueLower(int neuron) {
        return lower[net.inputs() + neuron];
    }

    double valueUpper(int neuron) {
        return upper[net.inputs() + neuron];
    }

    void restrictOutputs(ShrinkingBox box) {
        for (int o = 0; o < net.outputs(); o++) {
            box.restrict(site.output(o), valueLower(net.neuronOfOutput(o)), valueUpper(net.neuronOfOutput(o)));
        }
    }

    /** Shares an amount among the inputs, by how much of a neuron's range each accounts for. */
    void share(int neuron, double amount, double[] shares) {
        double total = 0;
        for (int i = 0; i < shares.length; i++) {
            total += reach(neuron, i);
        }
        for (int i = 0; i < shares.length && total > 0; i++) {
            shares[i] += amount * reach(neuron, i) / total;
        }
    }

    private double reach(int neuron, int input) {
        return hasSlabs ? Math.abs(reaches[neuron][input]) : upper[input] - lower[input];
    }

    private void bound(int j) {
        Neuron neuron = net.neuron(j);
        double low = neuron.bias;
        double high = neuron.bias;
        double size = Math.abs(neuron.bias);
        for (int k = 0; k < neuron.units.length; k++) {
            double one = neuron.weights[k] * lower[neuron.units[k]];
            double other = neuron.weights[k] * upper[neuron.units[k]];
            low += Math.min(one, other);
            high += Math.max(one, other);
            size += (Double.isFinite(one) ? Math.abs(one) : 0) + (Double.isFinite(other) ? Math.abs(other) : 0);
        }
        double safety = Transfer.SAFETY * size;
        sumLower[j] = low < POSITIVE_INFINITY ? low - safety : NEGATIVE_INFINITY;
        sumUpper[j] = high > NEGATIVE_INFINITY ? high + safety : POSITIVE_INFINITY;
        if (hasSlabs) {
            slab(j, safety);
        }
        lower[net.inputs() + j] = Math.min(Double.MAX_VALUE, neuron.transfer.offset(-1, 0, sumLower[j], sumUpper[j]));
        upper[net.inputs() + j] = neuron.transfer.offset(1, 0, sumLower[j], sumUpper[j]);
    }

    /** After an overflow, a slab is NaN, and no comparison with it holds. */
    private void slab(int j, double safety) {
        Neuron neuron = net.neuron(j);
        double[] reach = reaches[j];
        Arrays.fill(reach, 0);
        double radius = safety;
        for (int k = 0; k < neuron.units.length; k++) {
            int unit = neuron.units[k];
            if (unit < reach.length) {
                reach[unit] += neuron.weights[k] * 0.5 * (upper[unit] - lower[unit]);
            } else {
                double[] source = reaches[unit - reach.length];
                double factor = neuron.weights[k] * gains[unit - reach.length];
                for (int i = 0; i < reach.length; i++) {
                    reach[i] += factor * source[i];
                }
                radius += Math.abs(neuron.weights[k]) * radii[unit];
            }
        }
        radius = traced.get(j) ? Math.min(radius, safety + tracedRadius(j) * (1 + Transfer.SAFETY)) : radius;
        double centre = neuron.sumAt(centres);
        double spread = radius;
        for (double each : reach) {
            spread += Math.abs(each);
        }
        sumLower[j] = centre - spread > sumLower[j] ? centre - spread : sumLower[j];
        sumUpper[j] = centre + spread < sumUpper[j] ? centre + spread : sumUpper[j];
        double gain = neuron.transfer.chordSlope(sumLower[j], sumUpper[j]);
        double below = neuron.transfer.offset(-1, gain, sumLower[j], sumUpper[j]);
        double above = neuron.transfer.offset(1, gain, sumLower[j], sumUpper[j]);
        gains[j] = gain;
        centres[net.inputs() + j] = gain * centre + 0.5 * (below + above);
        gaps[j] = Math.abs(gain) * safety + 0.5 * (above - below);
        radii[net.inputs() + j] = Math.abs(gain) * radius + 0.5 * (above - below);
    }

    /** An earlier neuron's error reaches this one by many paths, which partly cancel. */
    private double tracedRadius(int j) {
        Arrays.fill(factors, 0, net.inputs() + j, 0);
        net.neuron(j).spread(1, factors);
        double radius = 0;
        for (int k = j - 1; k >= 0; k--) {
            double factor = factors[net.inputs() + k];
            if (factor != 0) {
                radius += Math.abs(factor) * gaps[k];
                net.neuron(k).spread(factor * gains[k], factors);
            }
        }
        return radius;
    }
}
