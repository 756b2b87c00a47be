package org.hullbound.embedding.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A network of one input over a finite range, as the exact piecewise linear curve that it is. Immutable. */
public final class Curve {
    /** Depth can double the pieces with every layer. Past this many, listing them no longer pays. */
    private static final int MAX_POINTS = 4096;

    private final double[] xs;
    private final double[][] ys;
    private final double[] heights;

    private Curve(double[] xs, double[][] ys) {
        this.xs = xs;
        this.ys = ys;
        this.heights = Arrays.stream(ys)
                .mapToDouble(y -> Arrays.stream(y).map(Math::abs).max().orElse(0))
                .toArray();
    }

    /** Empty where there are too many pieces. */
    public static Optional<Curve> of(ReluNet net, double lower, double upper) {
        List<double[]> points = new ArrayList<>();
        for (double x : new double[] {lower, upper}) {
            double[] units = new double[net.units()];
            units[0] = x;
            points.add(units);
        }
        for (int neuron = 0; neuron < net.neurons; neuron++) {
            points = withNeuron(net, neuron, points);
            if (points.size() > MAX_POINTS) {
                return Optional.empty();
            }
        }
        double[][] ys = new double[net.outputs()][];
        for (int o = 0; o < ys.length; o++) {
            int sum = net.neurons + o;
            ys[o] = points.stream().mapToDouble(units -> net.sum(sum, units)).toArray();
        }
        return Optional.of(
                new Curve(points.stream().mapToDouble(units -> units[0]).toArray(), ys));
    }

    /** All earlier units are linear between the points, so a sum crosses zero where interpolation says. */
    private static List<double[]> withNeuron(ReluNet net, int neuron, List<double[]> points) {
        List<double[]> refined = new ArrayList<>();
        double previous = 0;
        for (double[] units : points) {
            double sum = net.sum(neuron, units);
            if ((previous < 0 && sum > 0) || (previous > 0 && sum < 0)) {
                double[] before = refined.get(refined.size() - 1);
                double share = previous / (previous - sum);
                double[] kink = new double[units.length];
                for (int unit = 0; unit <= neuron; unit++) {
                    kink[unit] = before[unit] + share * (units[unit] - before[unit]);
                }
                if (before[0] < kink[0] && kink[0] < units[0]) {
                    refined.add(kink);
                }
            }
            units[1 + neuron] = Math.max(sum, 0);
            refined.add(units);
            previous = sum;
        }
        return refined;
    }

    public int points() {
        return xs.length;
    }

    public double x(int point) {
        return xs[point];
    }

    public double y(int output, int point) {
        return ys[output][point];
    }

    /** The largest absolute value of an output. */
    public double height(int output) {
        return heights[output];
    }

    /** The piece that holds x. Piece k runs from point k to point k + 1. */
    public int pieceAt(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.max(0, Math.min(xs.length - 2, found < 0 ? -found - 2 : found));
    }

    public double slope(int output, int piece) {
        double run = xs[piece + 1] - xs[piece];
        return run > 0 ? (ys[output][piece + 1] - ys[output][piece]) / run : 0;
    }

    public double valueAt(int output, double x) {
        int piece = pieceAt(x);
        int nearer = x - xs[piece] <= xs[piece + 1] - x ? piece : piece + 1;
        return ys[output][nearer] + slope(output, piece) * (x - xs[nearer]);
    }
}
