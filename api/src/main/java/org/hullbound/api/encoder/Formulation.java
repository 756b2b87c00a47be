package org.hullbound.api.encoder;

import java.util.List;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;

/** The linear model that an encoder writes into. The user's variables are its first columns. */
public interface Formulation extends ShrinkingBox {
    /** Adds a continuous column at no cost, and returns its index. The name shows in exported models. */
    int addColumn(String name, double lower, double upper);

    /** Adds a column that is 0 or 1, and returns its index. */
    int addBinary(String name);

    void addRow(String name, Row row);

    /**
     * Says what the columns that were added stand for. A solve does not need it, but without it, neither a debug solution
     * nor the encoder contract can check the rows and cuts that hold those columns.
     */
    default void define(Lifting lifting) {}

    /**
     * Says that a column which was just added is 1 where another is at most a threshold, and 0 elsewhere. The formulation
     * keeps it in step with other surrogates' indicators, and puts a point that round-off has moved back on its side.
     */
    default void defineThreshold(int indicator, int column, double threshold) {}

    /** Whether the column takes whole values only. */
    default boolean isInteger(int column) {
        return false;
    }

    /** The rows so far that hold this column, for an encoder that looks for structure around its surrogate. */
    List<Row> rowsOf(int column);

    /**
     * Bounds on a column that hold in the formulation so far. They are the column's own bounds, unless the solve asks
     * for tightening by LPs. Then they cost two LP solves, and become the column's bounds.
     */
    Interval range(int column);
}
