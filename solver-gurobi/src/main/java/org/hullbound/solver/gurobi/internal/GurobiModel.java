package org.hullbound.solver.gurobi.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.model.Row;

/**
 * The seam: a {@code GRBModel} in Gurobi's own terms and codes, with positions in place of its objects. Failures are
 * those of {@link GurobiErrors}. An empty result is one that Gurobi does not have. Changes wait in a queue, and until
 * the next optimisation the results are those from before them.
 */
public interface GurobiModel {
    /** A constraint {@code scale * terms (sense) rightSide}. The bounds of the row are not read. */
    record Inequality(Row terms, double scale, char sense, double rightSide) {}

    /** The attributes of a model that are read after a solve. */
    enum Figure {
        OBJ_VAL,
        OBJ_BOUND,
        NODE_COUNT,
        ITER_COUNT,
        SOL_COUNT
    }

    void addVariables(double[] lower, double[] upper, double[] costs);

    void addConstraints(List<Inequality> constraints);

    /** Positions are in rising order. Later constraints move up. */
    void removeConstraints(int[] positions);

    void setBounds(int[] variables, double[] lower, double[] upper);

    void setCosts(int[] variables, double[] costs);

    void setRightSide(int constraint, double value);

    void makeInteger(int[] variables);

    /** Sets a parameter of this model alone, by its name in {@code GRB.IntParam}. */
    void setInt(String parameter, int value);

    void setDouble(String parameter, double value);

    /** Sets {@code TimeLimit} and {@code NodeLimit}, optimises, and returns {@code Status}. */
    int optimize(double seconds, double nodes, MipObserver observer);

    OptionalDouble get(Figure figure);

    Optional<double[]> x();

    Optional<double[]> pi();

    Optional<double[]> farkasDual();

    Optional<int[]> vBasis();

    Optional<int[]> cBasis();

    /** Must be the last change before the optimisation. */
    void setBasis(int[] vBasis, int[] cBasis);

    void reset();

    /** May be called from any thread. A request that comes before the optimisation has begun can be lost. */
    void terminate();

    void dispose();
}
