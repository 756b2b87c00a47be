package org.hullbound.bnb.internal.incumbent;

import java.util.Iterator;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Check;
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
        Model model = solution.model();
        Iterator<Constraint> constraints = model.constraints().iterator();
        for (Check check : solution.checks()) {
            boolean ofRow = this == FAIR && check.kind() == Check.Kind.CONSTRAINT;
            // All terms of an on/off row that is off are 0, so only their ranges tell what round-off is there.
            double size = ofRow
                    ? Math.max(
                            check.size(), 0.01 * widestTerm(constraints.next().row(), model))
                    : check.size();
            if (!check.passed()
                    || check.error()
                            > Math.max(
                                    allowedError(check.size()), Math.min(allowedError(size), Tolerances.FEASIBILITY))) {
                return false;
            }
        }
        return true;
    }

    private static double widestTerm(Row row, Model model) {
        return IntStream.range(0, row.size())
                .mapToDouble(k -> {
                    Variable variable = model.variables().get(row.column(k));
                    return Math.abs(row.coefficient(k)) * (model.upper(variable) - model.lower(variable));
                })
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
