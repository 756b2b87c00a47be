package org.hullbound.formats.internal.linear;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Variable;

/** A growing list of coefficients by column. A column may repeat. */
public final class Terms {
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int size;
    private double constant;

    public void add(int column, double coefficient) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        columns[size] = column;
        coefficients[size++] = coefficient;
    }

    public void addConstant(double value) {
        constant += value;
    }

    public int size() {
        return size;
    }

    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    LinearExpr toExpr(List<Variable> variables) {
        LinearExpr.Builder sum = LinearExpr.builder().add(constant);
        for (int k = 0; k < size; k++) {
            sum.add(coefficients[k], variables.get(columns[k]));
        }
        return sum.build();
    }
}
