package org.hullbound.training.internal;

/** Kingma and Ba's Adam for one layer, with each step projected on the weights' bounds. */
final class Adam {
    private static final double MEAN_MEMORY = 0.9;
    private static final double SQUARE_MEMORY = 0.99;
    private static final double EPSILON = 1e-8;
    /** Keeps the moments of idle neurons from fading into subnormal numbers, which are slow. */
    private static final double FLOOR = 1e-100;

    private final DenseLayer layer;
    private final double[] mean;
    private final double[] square;
    private double meanBias = 1;
    private double squareBias = 1;

    Adam(DenseLayer layer) {
        this.layer = layer;
        mean = new double[layer.weights.length];
        square = new double[layer.weights.length];
    }

    void step(double[] gradient, double rate) {
        meanBias *= MEAN_MEMORY;
        squareBias *= SQUARE_MEMORY;
        // Short loops, since HotSpot vectorises only small bodies.
        blend(mean, gradient);
        blendSquares(square, gradient);
        move(layer.weights, mean, square, rate * Math.sqrt(1 - squareBias) / (1 - meanBias));
        clamp(layer.weights, layer.lower, layer.upper);
    }

    private static void blend(double[] mean, double[] gradient) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] = MEAN_MEMORY * mean[i] + (1 - MEAN_MEMORY) * gradient[i] + FLOOR;
        }
    }

    private static void blendSquares(double[] square, double[] gradient) {
        for (int i = 0; i < square.length; i++) {
            square[i] = SQUARE_MEMORY * square[i] + (1 - SQUARE_MEMORY) * gradient[i] * gradient[i] + FLOOR;
        }
    }

    private static void move(double[] weights, double[] mean, double[] square, double step) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= step * mean[i] / (Math.sqrt(square[i]) + EPSILON);
        }
    }

    private static void clamp(double[] weights, double[] lower, double[] upper) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.min(Math.max(weights[i], lower[i]), upper[i]);
        }
    }
}
