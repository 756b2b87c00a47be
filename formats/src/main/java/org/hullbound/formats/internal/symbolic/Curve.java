package org.hullbound.formats.internal.symbolic;

import java.util.Optional;
import org.hullbound.api.network.Activation;

/** What a unit of a circuit makes of its sum. */
public enum Curve {
    KINK,
    TANH,
    SIGMOID,
    SOFTPLUS,
    ELU,
    SILU,
    GELU,
    GELU_TANH,
    EXP,
    /** This and the following are only steps on the way to a GELU, and no network may keep them. */
    ERF,
    SQUARE,
    CUBE;

    Optional<Activation> activation() {
        return this == KINK || isStep() ? Optional.empty() : Optional.of(Activation.valueOf(name()));
    }

    boolean isStep() {
        return compareTo(ERF) >= 0;
    }

    boolean isPositive() {
        return this == SIGMOID || this == SOFTPLUS || this == EXP;
    }

    boolean isConvexAndRising() {
        return this == SOFTPLUS || this == ELU || this == EXP;
    }

    boolean isRising() {
        return isConvexAndRising() || this == TANH || this == SIGMOID;
    }

    /** A kink counts as a ReLU. */
    public double at(double x) {
        return switch (this) {
            case KINK -> Math.max(x, 0);
            case ERF -> 2 * Activation.GELU.slope(Math.sqrt(2) * x) - 1 - erfExcess(x);
            case SQUARE -> x * x;
            case CUBE -> x * x * x;
            default -> activation().orElseThrow().value(x);
        };
    }

    /** The slope of a GELU is the normal distribution function, plus x times its density. */
    private static double erfExcess(double x) {
        return Double.isFinite(x) ? 2 / Math.sqrt(Math.PI) * x * Math.exp(-x * x) : 0;
    }
}
