package org.hullbound.bnb.internal.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.solve.Tolerances;
import org.jspecify.annotations.Nullable;

/** A growing linear program that is minimised: the user's model, and then whatever encoders add. For one thread. */
public final class Program implements Formulation {
    /** By the convention of solvers and model files, a bound this large stands for none. */
    private static final double HUGE = 1e20;

    private final List<String> columnNames = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<List<Row>> rowsByColumn = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private final List<Site> sites = new ArrayList<>();
    private final List<Encoded> encodings = new ArrayList<>();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] costs = new double[16];
    private double offset;
    private List<Alias> aliases = List.of();
    private @Nullable IntFunction<Interval> ranges;

    private Program() {}

    /** The model's variables, rows and objective, without its surrogates. */
    public static Program of(Model model) {
        Program program = new Program();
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
    public static Program of(Model model, Box box) {
        Program program = of(model);
        for (int column = 0; column < program.columns(); column++) {
            program.restrict(column, box.lower(column), box.upper(column));
        }
        return program;
    }

    /** A copy, for a program with nothing embedded in it yet. */
    public Program copy() {
        Program copy = withAliases(List.of());
        constraints.forEach(constraint -> copy.addRow(constraint.name(), constraint.row()));
        return copy;
    }

    /** The same columns with no rows. The costs and bounds of the aliases pass to their sources. */
    public Program withAliases(List<Alias> more) {
        Program copy = new Program();
        for (int column = 0; column < columns(); column++) {
            copy.addColumn(name(column), lower[column], upper[column]);
            copy.costs[column] = costs[column];
        }
        copy.integers.or(integers);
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

    /** Gives the columns that presolve replaced their values, in a point that has all the others. */
    public void complete(double[] point) {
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

    public void embed(Embedding embedding) {
        Site site = embedding.site();
        for (SurrogateEncoder encoder : embedding.encoders()) {
            int first = columns();
            Encoding encoding = encoder.encode(site, this);
            if (!encoding.equals(Encoding.STATIC)) {
                IntStream own = IntStream.concat(Arrays.stream(site.inputs()), Arrays.stream(site.outputs()));
                List<Integer> watched = IntStream.concat(own, IntStream.range(first, columns()))
                        .boxed()
                        .toList();
                encodings.add(new Encoded(sites.size(), encoder.name(), encoding, watched));
            }
        }
        sites.add(site);
    }

    @Override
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

    @Override
    public int addBinary(String name) {
        int column = addColumn(name, 0, 1);
        integers.set(column);
        return column;
    }

    @Override
    public void addRow(String name, Row row) {
        constraints.add(new Constraint(name, row));
        for (int k = 0; k < row.size(); k++) {
            rowsByColumn.get(row.column(k)).add(row);
        }
    }

    @Override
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

    @Override
    public Interval range(int column) {
        if (ranges != null) {
            Interval range = ranges.apply(column);
            restrict(column, clamp(column, range.lower()), clamp(column, range.upper()));
        }
        return new Interval(lower[column], upper[column]);
    }

    /** Makes {@link #range} ask this function for proven bounds, or with null, stop asking. */
    public void tightenRangesWith(@Nullable IntFunction<Interval> provenRanges) {
        ranges = provenRanges;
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

    public List<Site> sites() {
        return Collections.unmodifiableList(sites);
    }

    public List<Encoded> encodings() {
        return Collections.unmodifiableList(encodings);
    }

    private static double lowerBound(double bound) {
        return bound <= -HUGE ? NEGATIVE_INFINITY : bound;
    }

    private static double upperBound(double bound) {
        return bound >= HUGE ? POSITIVE_INFINITY : bound;
    }
}
