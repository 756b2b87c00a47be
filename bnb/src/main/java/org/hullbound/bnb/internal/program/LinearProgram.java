package org.hullbound.bnb.internal.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Lifting;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Tolerances;

/** A growing linear program that is minimised: the user's model, and then whatever is added. Any thread may read one that no longer grows. */
public final class LinearProgram implements ShrinkingBox {
    /** By the convention of solvers and model files, a bound this large stands for none. */
    private static final double HUGE = 1e20;

    private final List<String> columnNames = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<List<Row>> rowsByColumn = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private final List<Lifting> liftings = new ArrayList<>();
    private final Indicators indicators = new Indicators();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] costs = new double[16];
    private double offset;
    private List<Alias> aliases = List.of();

    LinearProgram() {}

    /** The model's variables, rows and objective, without its surrogates. */
    public static LinearProgram of(Model model) {
        LinearProgram program = new LinearProgram();
        for (Variable variable : model.variables()) {
            int column = program.addColumn(variable.name(), NEGATIVE_INFINITY, POSITIVE_INFINITY);
            program.integers.set(column, model.isInteger(variable));
            program.restrict(column, lowerBound(model.lower(variable)), upperBound(model.upper(variable)));
        }
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            program.addRow(constraint.name(), row.withBounds(lowerBound(row.lower()), upperBound(row.upper())));
        }
        int sign = model.sense().sign();
        LinearExpr objective = model.objective();
        for (int k = 0; k < objective.size(); k++) {
            program.costs[objective.variable(k).index()] = sign * objective.coefficient(k);
        }
        program.offset = sign * objective.constant();
        return program;
    }

    /** The model inside a box over its variables. */
    public static LinearProgram of(Model model, Box box) {
        LinearProgram program = of(model);
        for (int column = 0; column < program.columns(); column++) {
            program.restrict(column, box.lower(column), box.upper(column));
        }
        return program;
    }

    public LinearProgram copy() {
        LinearProgram copy = withoutRows(List.of());
        constraints.forEach(constraint -> copy.addRow(constraint.name(), constraint.row()));
        return copy;
    }

    /** The same columns with no rows. The costs and bounds of the aliases pass to their sources. */
    public LinearProgram withoutRows(List<Alias> more) {
        LinearProgram copy = new LinearProgram();
        for (int column = 0; column < columns(); column++) {
            copy.addColumn(name(column), lower[column], upper[column]);
            copy.costs[column] = costs[column];
        }
        copy.integers.or(integers);
        copy.liftings.addAll(liftings);
        copy.indicators.addAll(indicators);
        copy.offset = offset;
        copy.aliases = Stream.concat(aliases.stream(), more.stream()).toList();
        for (Alias alias : more) {
            double one = (lower[alias.column()] - alias.constant()) / alias.factor();
            double other = (upper[alias.column()] - alias.constant()) / alias.factor();
            copy.restrictSoftly(alias.source(), Math.min(one, other), Math.max(one, other));
            copy.costs[alias.source()] =
                    Cancellation.sum(copy.costs[alias.source()], alias.factor() * costs[alias.column()]);
            copy.offset += alias.constant() * costs[alias.column()];
            copy.costs[alias.column()] = 0;
        }
        return copy;
    }

    /** Whether some column must be strictly above a threshold, which no row can say. */
    public boolean hasOpenSides() {
        return indicators.anyOfContinuous(this);
    }

    Indicators indicators() {
        return indicators;
    }

    /** Finishes a backend's point: each column goes on its side of every threshold, and those that presolve replaced get values. */
    public void complete(double[] point) {
        indicators.snap(this, point);
        for (Alias alias : aliases) {
            point[alias.column()] = alias.factor() * point[alias.source()] + alias.constant();
        }
    }

    /** For derived bounds, which round-off may have moved just past the opposite bound. */
    private void restrictSoftly(int column, double newLower, double newUpper) {
        boolean barelyAbove =
                newLower > upper[column] && newLower - upper[column] < Tolerances.allowedError(newLower) / 10;
        boolean barelyBelow =
                newUpper < lower[column] && lower[column] - newUpper < Tolerances.allowedError(newUpper) / 10;
        restrict(column, barelyAbove ? upper[column] : newLower, barelyBelow ? lower[column] : newUpper);
    }

    /** A solution of the model in all columns, with NaN in those that nobody has defined. */
    public double[] lift(Solution solution) {
        double[] values = solution.toArray();
        double[] point = Arrays.copyOf(values, columns());
        Arrays.fill(point, values.length, point.length, Double.NaN);
        liftings.forEach(lifting -> lifting.lift(point));
        return point;
    }

    /** Says what the latest columns are at a solution. */
    public void define(Lifting lifting) {
        liftings.add(lifting);
    }

    public int addColumn(String name, double columnLower, double columnUpper) {
        int column = columns();
        if (column == lower.length) {
            lower = Arrays.copyOf(lower, 2 * column);
            upper = Arrays.copyOf(upper, 2 * column);
            costs = Arrays.copyOf(costs, 2 * column);
        }
        lower[column] = columnLower;
        upper[column] = columnUpper;
        columnNames.add(name);
        rowsByColumn.add(new ArrayList<>());
        return column;
    }

    int addColumn(String name, double columnLower, double columnUpper, double cost, boolean integer) {
        int column = addColumn(name, columnLower, columnUpper);
        costs[column] = cost;
        integers.set(column, integer);
        return column;
    }

    void addCost(double constant) {
        offset += constant;
    }

    int addBinary(String name) {
        int column = addColumn(name, 0, 1);
        integers.set(column);
        return column;
    }

    public void addRow(String name, Row row) {
        constraints.add(new Constraint(name, row));
        for (int k = 0; k < row.size(); k++) {
            rowsByColumn.get(row.column(k)).add(row);
        }
    }

    public List<Row> rowsOf(int column) {
        return Collections.unmodifiableList(rowsByColumn.get(column));
    }

    @Override
    public void restrict(int column, double newLower, double newUpper) {
        boolean integer = isInteger(column);
        lower[column] =
                Math.max(lower[column], integer ? Math.ceil(newLower - Tolerances.FEASIBILITY) + 0.0 : newLower);
        upper[column] = Math.min(upper[column], integer ? Math.floor(newUpper + Tolerances.FEASIBILITY) : newUpper);
    }

    /** Takes the box's bounds on the sides where the column has none. */
    public void fillBounds(int column, Box box) {
        restrict(
                column,
                Double.isFinite(lower[column]) ? NEGATIVE_INFINITY : box.lower(column),
                Double.isFinite(upper[column]) ? POSITIVE_INFINITY : box.upper(column));
    }

    public boolean isBounded(int[] columns) {
        return Arrays.stream(columns).allMatch(column -> Double.isFinite(width(column)));
    }

    /** Refuses a site with an input that lacks a finite bound, and names that input. */
    public void requireBounds(Site site) {
        for (int column : site.inputs()) {
            if (!Double.isFinite(width(column))) {
                String input = "'" + name(column) + "'";
                String missing = Double.isFinite(lower[column])
                        ? "an upper bound"
                        : Double.isFinite(upper[column]) ? "a lower bound" : "a lower and an upper bound";
                throw new InvalidInputException(
                        "Surrogate '" + site.name() + "' needs " + missing + " on its input " + input
                                + ", and the model's bounds and rows imply none.",
                        "Bound " + input
                                + " in the model, or set \"withinDomain\": true on the surrogate (in Java, keepWithinDomain).");
            }
        }
    }

    @Override
    public double lower(int column) {
        return lower[column];
    }

    @Override
    public double upper(int column) {
        return upper[column];
    }

    public int columns() {
        return columnNames.size();
    }

    public String name(int column) {
        return columnNames.get(column);
    }

    public double cost(int column) {
        return costs[column];
    }

    /** The objective's constant. */
    public double offset() {
        return offset;
    }

    public boolean isInteger(int column) {
        return integers.get(column);
    }

    public int[] integers() {
        return integers.stream().toArray();
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    public List<Row> rows() {
        return constraints.stream().map(Constraint::row).toList();
    }

    /** The objective without its constant, as a row with no bounds. */
    public Row objectiveRow() {
        Row.Builder row = Row.builder();
        for (int column = 0; column < columns(); column++) {
            row.add(column, costs[column]);
        }
        return row.atMost(POSITIVE_INFINITY);
    }

    private static double lowerBound(double bound) {
        return bound <= -HUGE ? NEGATIVE_INFINITY : bound;
    }

    private static double upperBound(double bound) {
        return bound >= HUGE ? POSITIVE_INFINITY : bound;
    }
}
