package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import org.hullbound.api.encoder.Site;

/** Forward and backward passes at one point, with no allocation. For one thread. */
public final class Pass {
    private final ReluNet net;
    private final double[] units;
    private final double[] sums;
    private final double[] adjoints;

    public Pass(ReluNet net) {
        this.net = net;
        this.units = new double[net.units()];
        this.sums = new double[net.sums.length];
        this.adjoints = new double[net.units()];
    }

    /** Runs the network at the site's inputs in a point of the formulation. */
    public Pass forward(Site site, double[] point) {
        for (int i = 0; i < net.inputs; i++) {
            units[i] = point[site.input(i)];
        }
        return forward(units);
    }

    public Pass forward(double[] input) {
        System.arraycopy(input, 0, units, 0, net.inputs);
        for (int j = 0; j < sums.length; j++) {
            sums[j] = net.sums[j].valueAt(units);
            if (j < net.neurons) {
                units[net.inputs + j] = sums[j] > 0 ? sums[j] : 0;
            }
        }
        return this;
    }

    public double sum(int index) {
        return sums[index];
    }

    public double output(int index) {
        return sums[net.neurons + index];
    }

    /** Writes the output's tangent at the point of the last forward pass. */
    public void tangent(int output, Plane into) {
        into.set(adjoints, backward(output));
    }

    public double[] gradient(int output) {
        backward(output);
        return Arrays.copyOf(adjoints, net.inputs);
    }

    /** Leaves the tangent's slopes in the adjoints, and returns its constant. */
    private double backward(int output) {
        Arrays.fill(adjoints, 0);
        double constant = net.sums[net.neurons + output].spread(1, adjoints);
        for (int j = net.neurons - 1; j >= 0; j--) {
            if (sums[j] > 0 && adjoints[net.inputs + j] != 0) {
                constant += net.sums[j].spread(adjoints[net.inputs + j], adjoints);
            }
        }
        return constant;
    }
}
