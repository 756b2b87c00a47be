package org.hullbound.embedding.internal.fold;

import java.util.Arrays;
import org.hullbound.embedding.internal.net.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Back-substitution, as in CROWN (Zhang et al., 2018): a plane below a sum of rows, found by replacing each neuron, last
 * to first, with a line above or below it. For one thread.
 */
final class Backward {
    private static final double[] BITS = {0, 1};

    /** The slopes, the constant, and then the factor that each neuron had when it was replaced. */
    final double[] plane;

    /** The plane is below the sum by all but this much. */
    double error;

    private final int first;
    private final RowSum sum;
    private int length;

    Backward(FoldedNet largest) {
        this.plane = largest.newUnits();
        this.first = largest.inputs + 1;
        this.sum = new RowSum(largest.neurons);
    }

    /** Starts an empty sum, for rows of at most this length. */
    void begin(int rowLength) {
        length = rowLength;
        Arrays.fill(plane, 0, length, 0);
        error = 0;
    }

    void add(double factor, double[] row, double rowError) {
        Vectors.addMultiple(factor, row, plane, 0, row.length);
        error += Math.abs(factor) * rowError;
    }

    /** A line below a neuron has the given slope, or with none, whichever of 0 and 1 leaves less area. */
    void substitute(double[][] rows, double[] errors, double[] lower, double[] upper, double @Nullable [] slopes) {
        double constant = 0;
        double rowErrors = 0;
        for (int end = length - first; end > 0; ) {
            int start = rows[end - 1].length - first;
            for (int k = start; k < end; k++) {
                // Signs are as good as random, so the line is chosen by arithmetic and not by a branch.
                double factor = plane[first + k];
                double above = signBit(factor);
                double chord = above * upper[k] / (upper[k] - lower[k]);
                double below = slopes != null ? slopes[k] : signBit(-lower[k] - upper[k]);
                double multiple = factor * (chord + (1 - above) * below);
                constant -= factor * chord * lower[k];
                rowErrors += Math.abs(multiple) * errors[k];
                sum.pick(k, multiple);
            }
            sum.addTo(plane, rows);
            end = start;
        }
        error += rowErrors;
        plane[first - 1] += constant;
    }

    /** 1 for a negative number, and 0 for a positive one. */
    private static double signBit(double value) {
        return BITS[(int) (Double.doubleToRawLongBits(value) >>> 63)];
    }

    /** The plane below a multiple of one target. */
    void below(FoldedNet net, int target, double sign, double @Nullable [] slopes) {
        begin(first + net.neurons);
        add(sign, net.rows[net.neurons + target], net.error(target));
        substitute(net.rows, net.errors, net.lower, net.upper, slopes);
    }
}
