package org.hullbound.training.internal;

import java.util.Arrays;
import org.hullbound.api.data.Table;

/** Some rows of a table whose last column is the target, scaled as they are read. No run copies the table. */
public final class Samples {
    private final Table table;
    private final int[] rows;
    private final double[] centres;
    private final double[] factors;

    /** The rows in the table's own units. */
    Samples(Table table, int[] rows) {
        this(
                table,
                rows,
                new double[table.columns().size()],
                new double[table.columns().size()]);
        Arrays.fill(factors, 1);
    }

    private Samples(Table table, int[] rows, double[] centres, double[] factors) {
        this.table = table;
        this.rows = rows;
        this.centres = centres;
        this.factors = factors;
    }

    /** The same rows, with each column less its centre and times its factor. */
    Samples scaled(double[] newCentres, double[] newFactors) {
        return new Samples(table, rows, newCentres, newFactors);
    }

    public int size() {
        return rows.length;
    }

    public double[] inputs(int row) {
        return readInputs(row, new double[centres.length - 1]);
    }

    /** Fills {@code inputs}, and returns it. */
    double[] readInputs(int row, double[] inputs) {
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = value(row, i);
        }
        return inputs;
    }

    public double target(int row) {
        return value(row, centres.length - 1);
    }

    public double[] targets() {
        return column(centres.length - 1);
    }

    double[] column(int column) {
        double[] values = new double[rows.length];
        Arrays.setAll(values, row -> value(row, column));
        return values;
    }

    private double value(int row, int column) {
        return (table.get(rows[row], column) - centres[column]) * factors[column];
    }
}
