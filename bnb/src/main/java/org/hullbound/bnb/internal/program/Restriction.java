package org.hullbound.bnb.internal.program;

import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;

/** A program inside a box, without the columns that the box fixes and the rows that then say nothing. Immutable. */
public final class Restriction {
    private final LinearProgram program = new LinearProgram();
    private final double[] fixed;

    /** Each column's place in the smaller program, or -1. */
    private final int[] places;

    private Restriction(int columns) {
        this.fixed = new double[columns];
        this.places = new int[columns];
    }

    /** With other costs. A row that has no column left is dropped unchecked. */
    public static Restriction of(LinearProgram whole, Row costs, Box box) {
        Restriction part = new Restriction(whole.columns());
        double[] cost = new double[whole.columns()];
        IntStream.range(0, costs.size()).forEach(k -> cost[costs.column(k)] = costs.coefficient(k));
        part.program.addCost(whole.offset());
        for (int column = 0; column < whole.columns(); column++) {
            if (box.width(column) > 0) {
                part.places[column] = part.program.addColumn(
                        whole.name(column),
                        box.lower(column),
                        box.upper(column),
                        cost[column],
                        whole.isInteger(column));
            } else {
                part.places[column] = -1;
                part.fixed[column] = box.lower(column);
                part.program.addCost(cost[column] * box.lower(column));
            }
        }
        whole.constraints().forEach(part::add);
        return part;
    }

    public LinearProgram program() {
        return program;
    }

    /** A point of the whole program, in the columns that are left. */
    public double[] project(double[] point) {
        return IntStream.range(0, places.length)
                .filter(column -> places[column] >= 0)
                .mapToDouble(column -> point[column])
                .toArray();
    }

    /** A point in the columns that are left, as one of the whole program. */
    public double[] lift(double[] point) {
        return IntStream.range(0, places.length)
                .mapToDouble(column -> places[column] < 0 ? fixed[column] : point[places[column]])
                .toArray();
    }

    private void add(Constraint constraint) {
        Row row = constraint.row();
        Row.Builder terms = Row.builder();
        for (int k = 0; k < row.size(); k++) {
            if (places[row.column(k)] >= 0) {
                terms.add(places[row.column(k)], row.coefficient(k));
            }
        }
        double known = row.activity(fixed);
        Row rest = terms.between(Cancellation.sum(row.lower(), -known), Cancellation.sum(row.upper(), -known));
        if (rest.size() > 0) {
            program.addRow(constraint.name(), rest);
        }
    }
}
