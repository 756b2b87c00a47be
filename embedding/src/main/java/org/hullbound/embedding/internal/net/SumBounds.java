package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;

/**
 * Bounds every sum of a network over a box. Each unit is enclosed by two planes in the inputs, so that terms which
 * cancel are seen to cancel, and the result is intersected with interval arithmetic. For one thread.
 */
public final class SumBounds {
    /** Planes cost the inputs times the weights, and cannot be interrupted. Beyond this, intervals alone serve. */
    private static final long MAX_PLANE_WORK = 100_000_000;

    private final ReluNet net;
    private final boolean usesPlanes;
    private final InputBox box;
    private final double[] lower;
    private final double[] upper;

    /**
     * The planes as a centre and a radius, indexed by coefficient (the inputs, then the constant) and then by unit. In
     * this form a sum's planes are two dot products, whatever the signs of its weights.
     */
    private final double[][] centre;

    private final double[][] radius;

    private final double[] below;
    private final double[] above;

    public SumBounds(ReluNet net, int[] inputColumns) {
        this.net = net;
        this.box = new InputBox(inputColumns);
        this.lower = new double[net.sums.length];
        this.upper = new double[net.sums.length];
        long weights = IntStream.range(0, lower.length)
                .mapToLong(sum -> net.sums[sum].terms() - net.sums[sum].inputTerms)
                .sum();
        this.usesPlanes = net.inputs * weights <= MAX_PLANE_WORK;
        this.centre = new double[net.inputs + 1][usesPlanes ? net.units() : 0];
        this.radius = new double[net.inputs + 1][usesPlanes ? net.units() : 0];

        this.below = new double[net.inputs + 1];
        this.above = new double[net.inputs + 1];
    }

    /** Computes the bounds for this box, unless they are at hand. Inputs may be unbounded. */
    public SumBounds update(Box bounds) {
        if (box.update(bounds)) {
            boolean planes = usesPlanes && box.isBounded();
            for (int sum = 0; sum < lower.length; sum++) {
                byIntervals(sum);
                if (planes) {
                    byPlanes(sum);
                }
            }
        }
        return this;
    }

    public double lower(int sum) {
        return lower[sum];
    }

    public double upper(int sum) {
        return upper[sum];
    }

    public ReluNet withoutStableNeurons() {
        return withoutStableNeurons(() -> {});
    }

    public ReluNet withoutStableNeurons(Runnable mayStop) {
        IntUnaryOperator phases = neuron -> lower[neuron] >= 0 ? 1 : upper[neuron] <= 0 ? -1 : 0;
        if (IntStream.range(0, net.neurons).map(phases).allMatch(phase -> phase == 0)) {
            return net;
        }
        NetCompiler compiler = new NetCompiler(net.inputs, mayStop);
        return compiler.build(compiler.apply(net, compiler.inputs(), phases));
    }

    public void restrictOutputs(Site site, ShrinkingBox bounds) {
        for (int o = 0; o < site.outputCount(); o++) {
            bounds.restrict(site.output(o), lower[net.neurons + o], upper[net.neurons + o]);
        }
    }

    /** How fast a neuron's enclosure moves along an input. With no planes, all inputs count alike. */
    public double sensitivity(int neuron, int input) {
        int unit = net.inputs + neuron;
        return usesPlanes ? Math.abs(centre[input][unit]) + Math.abs(radius[input][unit]) : 1;
    }

    private void byIntervals(int sum) {
        Affine row = net.sums[sum];
        double low = row.constant();
        double high = low;
        for (int k = 0; k < row.terms(); k++) {
            int unit = row.unit(k);
            double weight = row.weight(k);
            boolean input = unit < net.inputs;
            double from = weight * (input ? box.lower(unit) : Math.max(lower[unit - net.inputs], 0));
            double to = weight * (input ? box.upper(unit) : Math.max(upper[unit - net.inputs], 0));
            low += weight > 0 ? from : to;
            high += weight > 0 ? to : from;
        }
        lower[sum] = low;
        upper[sum] = high;
    }

    private void byPlanes(int sum) {
        Affine row = net.sums[sum];
        Arrays.fill(below, 0);
        for (int k = 0; k < row.inputTerms; k++) {
            below[row.unit(k)] = row.weight(k);
        }
        below[net.inputs] = row.constant();
        double low = 0;
        double high = 0;
        for (int i = 0; i <= net.inputs; i++) {
            boolean constant = i == net.inputs;
            double middle = below[i];
            double spread = 0;
            double[] centres = centre[i];
            double[] radii = radius[i];
            for (int k = row.inputTerms; k < row.units.length; k++) {
                middle += row.weights[k] * centres[row.units[k]];
                spread += Math.abs(row.weights[k]) * radii[row.units[k]];
            }
            below[i] = middle - spread;
            above[i] = middle + spread;
            low += below[i] * (constant ? 1 : below[i] > 0 ? box.lower(i) : box.upper(i));
            high += above[i] * (constant ? 1 : above[i] > 0 ? box.upper(i) : box.lower(i));
        }
        lower[sum] = Math.max(lower[sum], low);
        upper[sum] = Math.max(lower[sum], Math.min(upper[sum], high));
        if (sum < net.neurons) {
            encloseNeuron(sum);
        }
    }

    /** The chord above, and below it whichever of 0 and the sum leaves less area. */
    private void encloseNeuron(int neuron) {
        double chordSlope = Chord.slope(lower[neuron], upper[neuron]);
        double floorSlope = upper[neuron] > -lower[neuron] ? 1 : 0;
        for (int i = 0; i <= net.inputs; i++) {
            double top = chordSlope * above[i] + (i == net.inputs ? Chord.offset(lower[neuron], upper[neuron]) : 0);
            double bottom = floorSlope * below[i];
            centre[i][net.inputs + neuron] = 0.5 * (top + bottom);
            radius[i][net.inputs + neuron] = 0.5 * (top - bottom);
        }
    }
}
