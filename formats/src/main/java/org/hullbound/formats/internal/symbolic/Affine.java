package org.hullbound.formats.internal.symbolic;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An immutable constant plus a weighted sum of a {@link Circuit}'s units, which are kept in rising order. */
public final class Affine {
    private static final int[] NO_UNITS = {};
    private static final double[] NO_WEIGHTS = {};
    private static final double[] ONE = {1};

    public static final Affine ZERO = of(0);

    /** Two ways of computing one multiple differ by round-off. */
    private static final double RATIO_TOLERANCE = 1e-11;

    final int[] units;
    final double[] weights;
    final double constant;
    private final boolean finiteWeights;

    Affine(int[] units, double[] weights, double constant) {
        this(units, weights, constant, allFinite(weights));
    }

    private Affine(int[] units, double[] weights, double constant, boolean finiteWeights) {
        this.units = units;
        this.weights = weights;
        this.constant = constant + 0.0;
        this.finiteWeights = finiteWeights;
    }

    public static Affine of(double constant) {
        return new Affine(NO_UNITS, NO_WEIGHTS, constant);
    }

    static Affine unit(int unit) {
        return new Affine(new int[] {unit}, ONE, 0);
    }

    public boolean isConstant() {
        return units.length == 0;
    }

    public double constant() {
        return constant;
    }

    public boolean isFinite() {
        return finiteWeights && Double.isFinite(constant);
    }

    Affine withConstant(double value) {
        return new Affine(units, weights, value, finiteWeights);
    }

    /** The factor that turns a base which is not constant into this, where there is one. */
    public OptionalDouble ratioTo(Affine base) {
        if (equals(ZERO)) {
            return OptionalDouble.of(0);
        }
        if (base.isConstant() || !Arrays.equals(units, base.units)) {
            return OptionalDouble.empty();
        }
        double ratio = weights[0] / base.weights[0];
        for (int k = 0; k < weights.length; k++) {
            if (!isNear(weights[k], ratio * base.weights[k])) {
                return OptionalDouble.empty();
            }
        }
        return isNear(constant, ratio * base.constant) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    private static boolean isNear(double value, double other) {
        return Math.abs(value - other) <= RATIO_TOLERANCE * Math.abs(value);
    }

    private static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Affine that
                && Double.compare(constant, that.constant) == 0
                && Arrays.equals(units, that.units)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(constant) + Arrays.hashCode(weights)) + Arrays.hashCode(units);
    }
}
