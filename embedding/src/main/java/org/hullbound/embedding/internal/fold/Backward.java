package org.hullbound.embedding.internal.fold;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Back-substitution, as in CROWN (Zhang et al., 2018): a plane below a sum of rows, found by replacing each neuron, last
 * to first, with a line above or below it. For one thread.
 */
final class Backward {
    /** The slopes, the constant, and then the factor that each neuron had when it was replaced. */
    final double[] plane;

    /** The plane is below the sum by all but this much. */
    double error;

    private final int first;
    private final RowSum sum = new RowSum();
    private int length;

    Backward(FoldedNet largest) {
        this.plane = largest.newUnits();
        this.first = largest.inputs + 1;
        sum.begin(plane);
    }

    /** Starts an empty sum, for rows of at most this length. */
    void begin(int rowLength) {
        length = rowLength;
        Arrays.fill(plane, 0, length, 0);
        error = 0;
    }

    void add(double factor, double[] row, double rowError) {
        sum.add(factor, row);
        error += Math.abs(factor) * rowError;
    }

    /** A line below a neuron has the given slope, or with none, whichever of 0 and 1 leaves less area. */
    void substitute(double[][] rows, double[] errors, double[] lower, double[] upper, double @Nullable [] slopes) {
        double constant = 0;
        for (int end = length - first; end > 0; ) {
            sum.flush();
            int start = rows[end - 1].length - first;
            for (int k = start; k < end; k++) {
                double factor = plane[first + k];
                double slope;
                if (factor < 0) {
                    slope = upper[k] / (upper[k] - lower[k]);
                    constant -= factor * slope * lower[k];
                } else {
                    slope = slopes != null ? slopes[k] : upper[k] > -lower[k] ? 1 : 0;
                }
                if (factor * slope != 0) {
                    sum.add(factor * slope, rows[k]);
                    error += Math.abs(factor) * errors[k];
                }
            }
            end = start;
        }
        sum.flush();
        plane[first - 1] += constant;
    }

    /** The plane below a multiple of one target. */
    void below(FoldedNet net, int target, double sign, double @Nullable [] slopes) {
        begin(first + net.neurons);
        add(sign, net.rows[net.neurons + target], net.error(target));
        substitute(net.rows, net.errors, net.lower, net.upper, slopes);
    }
}
