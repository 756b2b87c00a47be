package org.hullbound.api.backend;

import java.util.List;
import org.hullbound.api.model.Row;

/**
 * A live LP or MIP that is changed in place and solved again. It always minimises. Infinite bounds are Java's
 * infinities, and crossed bounds make it infeasible. Arrays that are passed in are not kept, and may be longer than
 * needed. Results can be read from the end of a solve until the next change.
 *
 * <p>Only {@link #interrupt()} may be called from another thread. After a {@link BackendException}, close the solver
 * and open a new one. Methods of an {@link Ability} that the backend lacks throw {@link UnsupportedOperationException}.
 */
public interface LinearSolver extends AutoCloseable {
    /** Appends continuous columns, one for each entry of the three equally long arrays. */
    void addColumns(double[] lower, double[] upper, double[] costs);

    /** Appends rows. They enter the basis as basic. */
    void addRows(List<Row> rows);

    /** Removes the first {@code count} of these rows, given in rising order. Later rows move up. */
    void deleteRows(int count, int[] rows);

    /** Gives {@code columns[k]} the bounds {@code lower[k]} and {@code upper[k]}. Columns are in rising order. */
    void setColumnBounds(int count, int[] columns, double[] lower, double[] upper);

    void setRowBounds(int row, double lower, double upper);

    /** Gives {@code columns[k]} the cost {@code costs[k]}. Columns are in rising order. */
    void setCosts(int count, int[] columns, double[] costs);

    /** Makes these columns integer. They are in rising order. Needs {@link Ability#MIP}. */
    default void makeInteger(int[] columns) {
        throw new UnsupportedOperationException("This backend solves no MIPs.");
    }

    /** Suggests a point, with a value for every column, from which the next MIP solve may start. It need not be feasible. */
    default void suggest(double[] point) {}

    /** Sets who hears from the MIP solves that follow. */
    default void observe(MipObserver observer) {}

    LinearStatus solve(Limits limits);

    /** True after {@link LinearStatus#OPTIMAL}, and after a MIP that found a point before it was stopped. */
    boolean hasPoint();

    /** Copies the value of every column. Needs {@link #hasPoint()}. */
    void point(double[] into);

    /** The objective of the point. Needs {@link #hasPoint()}. */
    double objective();

    /** A proven lower bound: the objective of an optimal LP, the best bound of a MIP, or negative infinity. */
    double bound();

    /** The MIP nodes of the last solve, or 0 after an LP. */
    default long nodes() {
        return 0;
    }

    /** The simplex iterations of the last solve, or 0 where they are not counted. */
    default long iterations() {
        return 0;
    }

    /**
     * After an optimal LP, copies each row's dual: the rate at which the objective grows with the row's binding bound.
     * It is positive at a lower bound and negative at an upper one. Needs {@link Ability#DUALS}.
     */
    default void rowDuals(double[] into) {
        throw new UnsupportedOperationException("This backend gives no duals.");
    }

    /**
     * After an infeasible LP, copies row multipliers that prove it, signed like duals: over the columns' bounds, the
     * weighted sum of the rows stays below the weighted sum of their bounds.
     *
     * @return false where no proof is at hand without solving again
     */
    default boolean infeasibilityProof(double[] into) {
        return false;
    }

    /**
     * Copies the basis of the last LP solve. Needs {@link Ability#WARM_START}.
     *
     * @return false where there is none
     */
    default boolean basis(BasisStatus[] columns, BasisStatus[] rows) {
        throw new UnsupportedOperationException("This backend has no warm starts.");
    }

    /** Suggests where the next solve starts. An unusable basis is mended or ignored. Needs {@link Ability#WARM_START}. */
    default void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        throw new UnsupportedOperationException("This backend has no warm starts.");
    }

    /** Forgets the basis and all else from earlier solves, so that the next one starts cold. */
    default void forgetBasis() {}

    /** Ends the running solve, and every later one, as {@link LinearStatus#INTERRUPTED}. Safe after closing. */
    void interrupt();

    /** Frees the solver's memory. Closing twice is harmless. */
    @Override
    void close();
}
