package org.hullbound.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Lifting;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;

/** A formulation that only keeps what is written into it. Its copies serve as the boxes of a search. */
final class RecordedFormulation implements Formulation {
    private record Column(String name, double lower, double upper) {}

    private final List<Column> columns = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Lifting> liftings = new ArrayList<>();

    RecordedFormulation copy() {
        RecordedFormulation copy = new RecordedFormulation();
        copy.columns.addAll(columns);
        copy.integers.or(integers);
        copy.constraints.addAll(constraints);
        copy.liftings.addAll(liftings);
        return copy;
    }

    @Override
    public int addColumn(String name, double lower, double upper) {
        columns.add(new Column(name, lower, upper));
        return columns.size() - 1;
    }

    @Override
    public int addBinary(String name) {
        return addInteger(name, 0, 1);
    }

    int addInteger(String name, double lower, double upper) {
        integers.set(columns.size());
        return addColumn(name, lower, upper);
    }

    @Override
    public void addRow(String name, Row row) {
        constraints.add(new Constraint(name, row));
    }

    @Override
    public void define(Lifting lifting) {
        liftings.add(lifting);
    }

    @Override
    public List<Row> rowsOf(int column) {
        return constraints.stream()
                .map(Constraint::row)
                .filter(row -> IntStream.range(0, row.size()).anyMatch(k -> row.column(k) == column))
                .toList();
    }

    @Override
    public Interval range(int column) {
        return new Interval(lower(column), upper(column));
    }

    /** As in a search, the bounds of an integer column are rounded inwards. */
    @Override
    public void restrict(int column, double lower, double upper) {
        double least = isInteger(column) ? Math.ceil(lower - 1e-6) : lower;
        double most = isInteger(column) ? Math.floor(upper + 1e-6) : upper;
        columns.set(column, new Column(name(column), Math.max(least, lower(column)), Math.min(most, upper(column))));
    }

    @Override
    public double lower(int column) {
        return columns.get(column).lower();
    }

    @Override
    public double upper(int column) {
        return columns.get(column).upper();
    }

    int columns() {
        return columns.size();
    }

    String name(int column) {
        return columns.get(column).name();
    }

    @Override
    public boolean isInteger(int column) {
        return integers.get(column);
    }

    List<Constraint> constraints() {
        return constraints;
    }

    boolean contains(double[] point) {
        for (int j = 0; j < point.length; j++) {
            if (point[j] < lower(j) || point[j] > upper(j)) {
                return false;
            }
        }
        return true;
    }

    void lift(double[] point) {
        liftings.forEach(lifting -> lifting.lift(point));
    }

    /** A line for each column and row, and one for the integers. */
    List<String> listing() {
        return Stream.of(columns, List.of(integers), constraints)
                .<Object>flatMap(List::stream)
                .map(Object::toString)
                .toList();
    }
}
