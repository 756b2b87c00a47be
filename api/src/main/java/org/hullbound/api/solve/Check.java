package org.hullbound.api.solve;

import java.util.Locale;

/**
 * One requirement of a model, measured at a point.
 *
 * @param kind what is required
 * @param name the variable, constraint or surrogate
 * @param error how far off the point is, or 0
 * @param size the size of what is compared, which sets how far off it may be
 */
public record Check(Kind kind, String name, double error, double size) {
    /** The kinds of requirement. */
    public enum Kind {
        BOUND,
        INTEGRALITY,
        CONSTRAINT,
        SURROGATE
    }

    public double allowed() {
        return Tolerances.allowedError(size);
    }

    public boolean passed() {
        return error <= allowed() && Double.isFinite(error);
    }

    public String describe() {
        String format = switch (kind) {
            case BOUND -> "variable '%s' is outside its bounds by %.3g";
            case INTEGRALITY -> "variable '%s' is off a whole number by %.3g";
            case CONSTRAINT -> "constraint '%s' is violated by %.3g";
            case SURROGATE -> "surrogate '%s' is off its network by %.3g";
        };
        return String.format(Locale.ROOT, format, name, error);
    }
}
