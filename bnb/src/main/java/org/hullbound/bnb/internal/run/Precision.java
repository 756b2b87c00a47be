package org.hullbound.bnb.internal.run;

import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;

/**
 * How closely a point must meet its model. The promised tolerance grows with the size of what is compared, and a search
 * that leaned on it could gain a great deal: at x = 1e7, it lets {@code y = x} pass for {@code y >= x + 0.5}. So the
 * points that we find ourselves are held to more.
 */
public enum Precision {
    /** What the vertices of a well-scaled LP reach. */
    SHARP,
    /** For a point that a backend's own tolerances have blurred, when there is no better one. */
    FAIR;

    /** How far off a quantity of this size may be. Always less than {@link Tolerances#allowedError}. */
    public double allowedError(double size) {
        double magnitude = Math.abs(size);
        return switch (this) {
            case SHARP -> Math.min(2e-7, 1e-10 + 5e-7 * magnitude) + 1e-10 * magnitude;
            case FAIR -> Math.min(Tolerances.FEASIBILITY, 1e-9 + 1e-5 * magnitude) + 1e-9 * magnitude;
        };
    }

    boolean isMetBy(Solution solution) {
        return solution.checks().stream()
                .allMatch(check -> check.passed() && check.error() <= allowedError(check.size()));
    }
}
