package org.hullbound.bnb.internal.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A known solution in the columns of one program. Each check throws {@link DebugSolutionException} where a box holds
 * the solution and a deduction about that box excludes it. Immutable.
 */
public final class DebugSolution {
    /** Passes every check. */
    public static final DebugSolution NONE = new DebugSolution(null, new double[0], NEGATIVE_INFINITY);

    /** The solution counts as inside a box that it misses by this share of a column's size. */
    private static final double INSIDE = 1e-9;

    private final @Nullable LinearProgram root;

    /** NaN for a column that its encoder has not defined. */
    private final double[] point;

    private final double objective;

    private DebugSolution(@Nullable LinearProgram root, double[] point, double objective) {
        this.root = root;
        this.point = point;
        this.objective = objective;
    }

    public static DebugSolution in(LinearProgram program, Optional<Solution> known) {
        return known.map(solution -> new DebugSolution(program, program.lift(solution), objectiveOf(solution)))
                .orElse(NONE);
    }

    /** The highest bound that does not exclude the solution, in the sense of minimising. */
    public static double highestBound(Solution solution) {
        return objectiveOf(solution) + allowed(solution.objective());
    }

    /** Holds all bounds and rows, wherever the solution lies. */
    public void checkProgram(LinearProgram program, String culprit) {
        if (root == null) {
            return;
        }
        for (int column = 0; column < point.length; column++) {
            if (isOutside(column, program.lower(column), program.upper(column))) {
                throw narrowed(root, column, program.lower(column), program.upper(column), culprit);
            }
        }
        for (Constraint constraint : program.constraints()) {
            checkRow(constraint.row(), culprit, "wrote the row '" + constraint.name() + "'");
        }
    }

    /** Holds that a site is the same function as the surrogates that it stands for. */
    public void checkSite(Site site, String culprit) {
        if (root == null) {
            return;
        }
        double[] outputs = site.predictor().evaluate(site.inputsAt(point));
        for (int o = 0; o < outputs.length; o++) {
            if (isOutside(site.output(o), outputs[o], outputs[o])) {
                throw narrowed(root, site.output(o), outputs[o], outputs[o], culprit);
            }
        }
    }

    public void checkBounds(Box box, int column, double lower, double upper, String culprit) {
        if (root != null && isOutside(column, lower, upper) && isIn(box)) {
            throw narrowed(root, column, lower, upper, culprit);
        }
    }

    public void checkCut(Box box, Row cut, String culprit) {
        if (isIn(box)) {
            checkRow(cut, culprit, "added a cut");
        }
    }

    public void checkGlobalCut(Row cut, String culprit) {
        if (root != null) {
            checkRow(cut, culprit, "added a cut for the whole tree");
        }
    }

    /** Holds a bound on the objective in a box. An infinite one says that the box has no solution. */
    public void checkObjective(Box box, double bound, String culprit) {
        if (bound > objective + allowed(objective) && isIn(box)) {
            checkRemains(box, bound, culprit);
        }
    }

    /** For a node that held the solution before a technique narrowed and bounded it. */
    public void checkRemains(Box box, double bound, String culprit) {
        for (int column = 0; column < point.length && root != null; column++) {
            if (isOutside(column, box.lower(column), box.upper(column))) {
                throw narrowed(root, column, box.lower(column), box.upper(column), culprit);
            }
        }
        if (root != null && bound > objective + allowed(objective)) {
            throw new DebugSolutionException(
                    culprit,
                    bound == POSITIVE_INFINITY
                            ? "called a node infeasible that holds it"
                            : String.format(
                                    Locale.ROOT,
                                    "bounded a node that holds it %.3g beyond its objective",
                                    bound - objective));
        }
    }

    private void checkRow(Row row, String culprit, String deed) {
        double size = 0;
        double blur = 0;
        for (int k = 0; k < row.size(); k++) {
            size = Math.max(size, Math.abs(row.coefficient(k) * point[row.column(k)]));
            blur += Math.abs(row.coefficient(k)) * margin(row.column(k));
        }
        if (row.violation(point) > allowed(size) + blur) {
            throw new DebugSolutionException(
                    culprit, String.format(Locale.ROOT, "%s, which it violates by %.3g", deed, row.violation(point)));
        }
    }

    /** Once an undefined column has been narrowed, nobody can tell whether the solution is inside. */
    public boolean isIn(Box box) {
        LinearProgram program = root;
        if (program == null) {
            return false;
        }
        for (int j = 0; j < point.length; j++) {
            boolean inside = Double.isNaN(point[j])
                    ? box.lower(j) <= program.lower(j) && box.upper(j) >= program.upper(j)
                    : Math.abs(box.clamp(j, point[j]) - point[j]) <= margin(j);
            if (!inside) {
                return false;
            }
        }
        return true;
    }

    private boolean isOutside(int column, double lower, double upper) {
        double width = Objects.requireNonNull(root).width(column);
        return Math.max(lower - point[column], point[column] - upper)
                > allowed(point[column]) + (Double.isFinite(width) ? INSIDE * Math.abs(width) : 0);
    }

    private double margin(int column) {
        return INSIDE
                * (Math.abs(point[column])
                        + Math.min(1, Math.abs(Objects.requireNonNull(root).width(column))));
    }

    private DebugSolutionException narrowed(
            LinearProgram program, int column, double lower, double upper, String culprit) {
        return new DebugSolutionException(
                culprit,
                String.format(
                        Locale.ROOT,
                        "confined '%s' to [%.9g, %.9g], where it has %.9g",
                        program.name(column),
                        lower,
                        upper,
                        point[column]));
    }

    /** The solution itself may be off by the usual tolerance. */
    private static double allowed(double size) {
        return 2 * Tolerances.allowedError(size);
    }

    private static double objectiveOf(Solution solution) {
        return solution.model().sense().sign() * solution.objective();
    }
}
