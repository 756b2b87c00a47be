package org.hullbound.training.internal;

import java.util.Arrays;

/** Rows of inputs with their targets. The arrays are shared, and nobody changes them. */
public final class Samples {
    private final double[][] inputs;
    private final double[] targets;

    Samples(double[][] inputs, double[] targets) {
        this.inputs = inputs;
        this.targets = targets;
    }

    public double[][] inputs() {
        return inputs;
    }

    public double[] targets() {
        return targets;
    }

    public int size() {
        return targets.length;
    }

    double[] column(int input) {
        return Arrays.stream(inputs).mapToDouble(row -> row[input]).toArray();
    }
}
