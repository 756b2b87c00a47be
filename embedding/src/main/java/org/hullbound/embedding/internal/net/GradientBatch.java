package org.hullbound.embedding.internal.net;

import java.util.Arrays;

/** Forward and backward passes at many points at once. The inner loops run over the points, and so are vectorised. For one thread. */
public final class GradientBatch {
    private final ReluNet net;
    private final int width;

    /** The units and then the outputs, each with one entry for every point. */
    private final double[][] values;

    private final double[][] adjoints;

    public GradientBatch(ReluNet net, int points) {
        this.net = net;
        this.width = points;
        this.values = new double[net.units() + net.outputs()][points];
        this.adjoints = new double[values.length][points];
    }

    /** An input at every point, for the caller to set. */
    public double[] input(int index) {
        return values[index];
    }

    /** An output at every point, after {@link #forward}. */
    public double[] output(int index) {
        return values[net.units() + index];
    }

    /** How much an output counts at every point, for the caller to set before {@link #backward}. */
    public double[] weightOfOutput(int index) {
        return adjoints[net.units() + index];
    }

    /** The slope along an input of the weighted outputs at every point, after {@link #backward}. */
    public double[] slope(int input) {
        return adjoints[input];
    }

    public void forward() {
        for (int j = 0; j < net.sums.length; j++) {
            Affine sum = net.sums[j];
            double[] result = values[net.inputs + j];
            Arrays.fill(result, sum.constant());
            for (int k = 0; k < sum.terms(); k++) {
                Vectors.addMultiple(sum.weights[k], values[sum.units[k]], result, 0, width);
            }
            for (int p = 0; p < width && j < net.neurons; p++) {
                result[p] = result[p] > 0 ? result[p] : 0;
            }
        }
    }

    public void backward() {
        for (int unit = 0; unit < net.units(); unit++) {
            Arrays.fill(adjoints[unit], 0);
        }
        for (int j = net.sums.length - 1; j >= 0; j--) {
            Affine sum = net.sums[j];
            double[] adjoint = adjoints[net.inputs + j];
            double[] value = values[net.inputs + j];
            for (int p = 0; p < width && j < net.neurons; p++) {
                adjoint[p] = value[p] > 0 ? adjoint[p] : 0;
            }
            for (int k = 0; k < sum.terms(); k++) {
                Vectors.addMultiple(sum.weights[k], adjoint, adjoints[sum.units[k]], 0, width);
            }
        }
    }
}
