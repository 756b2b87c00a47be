package org.hullbound.api.network;

/** What a neuron of a {@link SmoothNetwork} makes of its pre-activation {@code a}. */
public enum Activation {
    TANH,
    /** {@code 1 / (1 + exp(-a))}. */
    SIGMOID,
    /** {@code log(1 + exp(a))}. */
    SOFTPLUS,
    /** {@code a} where that is positive, and {@code exp(a) - 1} elsewhere. */
    ELU,
    /** {@code a * sigmoid(a)}, also called swish. */
    SILU,
    /** {@code a} times the standard normal distribution function at {@code a}. */
    GELU,
    /** The usual approximation of {@link #GELU} by a tanh of a cubic. */
    GELU_TANH,
    EXP;

    private static final double CUBIC = 0.044715;
    private static final double CUBIC_SCALE = 2 * Math.sqrt(2 / Math.PI);
    private static final double PEAK_DENSITY = 1 / Math.sqrt(2 * Math.PI);

    /** Beyond this, the normal distribution function is 0 or 1 within round-off. */
    private static final double NORMAL_TAIL = 8.5;

    public double value(double a) {
        return switch (this) {
            case TANH -> tanh(a);
            case SIGMOID -> sigmoid(a);
            case SOFTPLUS -> Math.max(a, 0) + Math.log1p(Math.exp(-Math.abs(a)));
            case ELU -> a > 0 ? a : Math.expm1(a);
            case SILU -> gated(a, sigmoid(a));
            case GELU -> gated(a, normal(a));
            case GELU_TANH -> gated(a, cubicGate(a));
            case EXP -> Math.exp(a);
        };
    }

    /** The derivative. */
    public double slope(double a) {
        return switch (this) {
            case TANH -> 4 * sigmoidSlope(2 * a);
            case SIGMOID -> sigmoidSlope(a);
            case SOFTPLUS -> sigmoid(a);
            case ELU -> a > 0 ? 1 : Math.exp(a);
            case SILU -> sigmoid(a) + gated(a, sigmoidSlope(a));
            case GELU -> normal(a) + gated(a, density(a));
            case GELU_TANH -> {
                double gate = cubicGate(a);
                yield gate + gated(a * CUBIC_SCALE * (1 + 3 * CUBIC * a * a), gate * (1 - gate));
            }
            case EXP -> Math.exp(a);
        };
    }

    /** The shape of this activation of a function. */
    Shape of(Shape sum) {
        boolean convexAndRising = this == SOFTPLUS || this == ELU || this == EXP;
        return convexAndRising && sum.isConvex() ? Shape.CONVEX : Shape.GENERAL;
    }

    /** {@code Math.tanh} is several times slower than {@code Math.exp}, and needed only where the quotient cancels. */
    private static double tanh(double a) {
        return Math.abs(a) < 0.01 ? Math.tanh(a) : 1 - 2 / (Math.exp(2 * a) + 1);
    }

    private static double sigmoid(double a) {
        return 1 / (1 + Math.exp(-a));
    }

    private static double sigmoidSlope(double a) {
        double small = Math.exp(-Math.abs(a));
        return small / ((1 + small) * (1 + small));
    }

    /** A closed gate stops an infinite number too. */
    private static double gated(double a, double gate) {
        return gate == 0 ? 0 : a * gate;
    }

    private static double cubicGate(double a) {
        return sigmoid(CUBIC_SCALE * a * (1 + CUBIC * a * a));
    }

    private static double density(double a) {
        return PEAK_DENSITY * Math.exp(-0.5 * a * a);
    }

    /** By the series in Marsaglia, "Evaluating the Normal Distribution" (2004). */
    private static double normal(double a) {
        if (!(Math.abs(a) < NORMAL_TAIL)) {
            return a > 0 ? 1 : 0;
        }
        double sum = a;
        double term = a;
        for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
            term *= a * a / odd;
            sum += term;
        }
        return Math.max(0, Math.min(1, 0.5 + sum * density(a)));
    }
}
