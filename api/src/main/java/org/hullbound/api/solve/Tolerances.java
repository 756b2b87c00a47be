package org.hullbound.api.solve;

import java.util.OptionalDouble;

/** The limits that define "feasible" and "optimal" throughout hullbound. */
public final class Tolerances {
    /** A row, bound or network holds where it is off by at most this times {@code 1 + size}. */
    public static final double FEASIBILITY = 1e-6;

    /** Objective and bound this close are equal, whatever the relative gap. */
    public static final double ABSOLUTE_GAP = 1e-6;

    private Tolerances() {}

    /** How far off a quantity of this size may be. */
    public static double allowedError(double size) {
        return FEASIBILITY * (1 + Math.abs(size));
    }

    /** How far the bound may be from an optimal objective. */
    public static double allowedGap(double objective, double relativeGap) {
        return Math.max(relativeGap * Math.abs(objective), ABSOLUTE_GAP);
    }

    /** {@code |objective - bound| / |objective|}. Empty where one is unknown, or an open gap would be divided by 0. */
    static OptionalDouble gap(OptionalDouble objective, OptionalDouble bound) {
        if (objective.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double distance = Math.abs(objective.getAsDouble() - bound.getAsDouble());
        double size = Math.abs(objective.getAsDouble());
        if (size <= ABSOLUTE_GAP && distance <= ABSOLUTE_GAP) {
            return OptionalDouble.of(0);
        }
        return size == 0 ? OptionalDouble.empty() : OptionalDouble.of(distance / size);
    }
}
