package org.hullbound.embedding.internal.net;

import java.util.Arrays;

/**
 * A plane that bounds an output over a box, found by replacing each neuron, last to first, with a line above or below
 * it, as CROWN does (Zhang et al., 2018). The lines below are those that are exact at a given point. For one thread.
 */
public final class BackSubstitution {
    private final ReluNet net;
    private final double[] factors;
    private final double[] errors;

    public BackSubstitution(ReluNet net) {
        this.net = net;
        this.factors = new double[net.units()];
        this.errors = new double[net.neurons];
    }

    /** Writes a plane above the output for side 1, or below it for side -1, that is tight near the pass's point. */
    public void bound(int output, int side, SumBounds bounds, Pass at, Plane into) {
        Arrays.fill(factors, 0);
        double constant = net.sum(net.neurons + output).spread(1, factors);
        for (int j = net.neurons - 1; j >= 0; j--) {
            double factor = factors[net.inputs + j];
            double lower = bounds.lower(j);
            double upper = bounds.upper(j);
            boolean chord = side * factor > 0 || lower >= 0 || upper <= 0;
            double slope = chord ? Chord.slope(lower, upper) : at.sum(j) > 0 ? 1 : 0;
            double offset = chord ? Chord.offset(lower, upper) : 0;
            errors[j] = Math.abs(factor * (slope * at.sum(j) + offset - Math.max(at.sum(j), 0)));
            constant += factor * offset;
            if (factor * slope != 0) {
                constant += net.sum(j).spread(factor * slope, factors);
            }
        }
        into.set(factors, constant);
    }

    /** The neuron's share of the last plane's distance from the network at the point. */
    public double error(int neuron) {
        return errors[neuron];
    }
}
