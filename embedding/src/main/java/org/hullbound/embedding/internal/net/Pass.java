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
        this.sums = new double[net.weights.length];
        this.adjoints = new double[net.units()];
    }

    /** Runs the network at the site's inputs in a point of the formulation. */
    public void forward(Site site, double[] point) {
        for (int i = 0; i < net.inputs; i++) {
            units[i] = point[site.input(i)];
        }
        for (int j = 0; j < sums.length; j++) {
            sums[j] = net.sum(j, units);
            if (j < net.neurons) {
                units[net.inputs + j] = sums[j] > 0 ? sums[j] : 0;
            }
        }
    }

    public double sum(int index) {
        return sums[index];
    }

    public double output(int index) {
        return sums[net.neurons + index];
    }

    /** Writes the output's tangent at the point of the last forward pass. */
    public void tangent(int output, Plane into) {
        Arrays.fill(adjoints, 0);
        double constant = net.spread(net.neurons + output, 1, adjoints);
        for (int j = net.neurons - 1; j >= 0; j--) {
            if (sums[j] > 0 && adjoints[net.inputs + j] != 0) {
                constant += net.spread(j, adjoints[net.inputs + j], adjoints);
            }
        }
        into.set(adjoints, constant);
    }
}
