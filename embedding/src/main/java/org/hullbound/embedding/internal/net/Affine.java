package org.hullbound.embedding.internal.net;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable sparse affine function of a network's units. One that is dense enough also has arrays for vector loops. */
public final class Affine {
    /** With fewer terms than this, or fewer than one in this many units, indexing is the cheaper way. */
    private static final int MIN_DENSE_TERMS = 8;

    final int[] units;
    final double[] weights;

    /** The terms before this one are on inputs, and the rest on neurons. */
    final int inputTerms;

    private final double constant;
    private final double @Nullable [] dense;

    /** The units are in rising order. The arrays are kept. */
    Affine(int inputs, int[] units, double[] weights, double constant) {
        this.units = units;
        this.weights = weights;
        this.constant = constant;
        int found = Arrays.binarySearch(units, inputs);
        this.inputTerms = found < 0 ? -found - 1 : found;
        int reach = units.length == 0 ? 0 : units[units.length - 1] + 1;
        if (units.length >= MIN_DENSE_TERMS && (long) MIN_DENSE_TERMS * units.length >= reach) {
            dense = new double[reach];
            for (int k = 0; k < units.length; k++) {
                dense[units[k]] = weights[k];
            }
        } else {
            dense = null;
        }
    }

    public int terms() {
        return units.length;
    }

    public int unit(int term) {
        return units[term];
    }

    public double weight(int term) {
        return weights[term];
    }

    public double constant() {
        return constant;
    }

    public double valueAt(double[] values) {
        return constant + dot(values);
    }

    /** The value without the constant. */
    double dot(double[] values) {
        return dot(values, 0, inputTerms) + dot(values, inputTerms, units.length);
    }

    /** The share of a range of terms. */
    double dot(double[] values, int from, int to) {
        if (dense != null && from < to) {
            return Vectors.dot(dense, values, units[from], units[to - 1] + 1);
        }
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += weights[k] * values[units[k]];
        }
        return sum;
    }

    /** Adds a multiple of the weights to the factors of the units, and returns that multiple of the constant. */
    public double spread(double multiple, double[] factors) {
        spread(multiple, factors, 0, inputTerms);
        spread(multiple, factors, inputTerms, units.length);
        return multiple * constant;
    }

    private void spread(double multiple, double[] factors, int from, int to) {
        if (dense != null && from < to) {
            Vectors.addMultiple(multiple, dense, factors, units[from], units[to - 1] + 1);
            return;
        }
        for (int k = from; k < to; k++) {
            factors[units[k]] += multiple * weights[k];
        }
    }

    /** Marks all units that {@link #spread} can change. */
    void markUnits(BitSet touched) {
        if (dense == null) {
            for (int unit : units) {
                touched.set(unit);
            }
        } else {
            touched.set(0, dense.length);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Affine that
                && constant == that.constant
                && Arrays.equals(units, that.units)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(weights) + Double.hashCode(constant + 0.0);
    }
}
