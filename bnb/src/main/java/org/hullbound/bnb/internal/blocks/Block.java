package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * What equal blocks have in common, in coordinates of their own: first the columns, and then the shares. A share is
 * what the block adds to one coupling row. Immutable.
 */
final class Block {
    /** A proposal counts as inside limits that it misses by this part of a coordinate's span. */
    private static final double INSIDE = 1e-8;

    /** The block's terms in the coupling row of this index. */
    record Share(int row, Row terms) {}

    private final int index;
    private final LinearProgram program;
    private final List<Site> sites;
    private final List<Share> shares;
    private final int[] shareRows;
    private final int[] integers;
    private final int columns;
    private final Limits limits;
    private final Limits reach;

    /**
     * @param index its place among the different blocks of the model
     * @param program its columns, costs and private rows
     * @param derived the tightest known bounds on its columns
     */
    Block(int index, LinearProgram program, List<Site> sites, List<Share> shares, Box derived) {
        this.index = index;
        this.program = program;
        this.sites = List.copyOf(sites);
        this.shares = List.copyOf(shares);
        this.shareRows = shares.stream().mapToInt(Share::row).toArray();
        this.integers = program.integers();
        this.columns = program.columns();
        this.limits = new Limits(
                table(program::lower, terms -> NEGATIVE_INFINITY), table(program::upper, terms -> POSITIVE_INFINITY));
        this.reach = new Limits(
                table(derived::lower, terms -> extreme(terms, derived, -1)),
                table(derived::upper, terms -> extreme(terms, derived, 1)));
    }

    int index() {
        return index;
    }

    int columns() {
        return columns;
    }

    int coordinates() {
        return columns + shareRows.length;
    }

    /** The coupling row of a coordinate that is a share. */
    int rowOf(int coordinate) {
        return shareRows[coordinate - columns];
    }

    /** The coordinate of its share of a coupling row, or -1 where it has none. */
    int shareOf(int row) {
        int found = Arrays.binarySearch(shareRows, row);
        return found < 0 ? -1 : columns + found;
    }

    Row termsOf(int coordinate) {
        return shares.get(coordinate - columns).terms();
    }

    LinearProgram program() {
        return program;
    }

    List<Site> sites() {
        return sites;
    }

    /** The bounds at the root. */
    Limits limits() {
        return limits;
    }

    /** Where the coordinates can lie, which gives their scale. */
    Limits reach() {
        return reach;
    }

    /** A coordinate's natural unit. */
    double span(int coordinate) {
        double width = reach.width(coordinate);
        return Double.isFinite(width) && width > 0 ? width : Math.max(1, Math.abs(reach.clamp(coordinate, 0)));
    }

    boolean hasIntegers() {
        return integers.length > 0;
    }

    /** The values of the integers. */
    List<Long> pattern(Proposal proposal) {
        return Arrays.stream(integers).mapToObj(j -> Math.round(proposal.at(j))).toList();
    }

    /** From the values of the columns. */
    Proposal proposal(double[] values) {
        double cost = 0;
        for (int j = 0; j < columns; j++) {
            cost += program.cost(j) * values[j];
        }
        double[] coordinates = Arrays.copyOf(values, coordinates());
        for (int j = columns; j < coordinates.length; j++) {
            coordinates[j] = termsOf(j).activity(values);
        }
        return new Proposal(coordinates, cost);
    }

    /** The same, once each output has been moved onto its predictor. */
    Proposal onPredictors(double[] columnValues) {
        double[] values = columnValues.clone();
        for (Site site : sites) {
            double[] outputs = site.predictor().evaluate(site.inputsAt(values));
            for (int o = 0; o < outputs.length; o++) {
                values[site.output(o)] = outputs[o];
            }
        }
        return proposal(values);
    }

    /** Whether it meets the rows, integers and predictors with no tolerance at all. */
    boolean isSound(Proposal proposal) {
        double[] values = proposal.toArray();
        return program.rows().stream().allMatch(row -> row.violation(values) <= 0)
                && Arrays.stream(integers).allMatch(j -> values[j] == Math.rint(values[j]))
                && sites.stream()
                        .allMatch(site -> Arrays.equals(
                                site.predictor().evaluate(site.inputsAt(values)),
                                Arrays.stream(site.outputs())
                                        .mapToDouble(j -> values[j])
                                        .toArray()));
    }

    /** The proposal's cost less the worth of its shares. */
    double value(Proposal proposal, Prices prices) {
        return valueWithoutTallies(proposal, prices) - prices.ofCounting(this, proposal);
    }

    double valueWithoutTallies(Proposal proposal, Prices prices) {
        double value = prices.costWeight() * proposal.cost();
        for (int k = 0; k < shareRows.length; k++) {
            value -= prices.of(shareRows[k]) * proposal.at(columns + k);
        }
        return value;
    }

    /** The sum of the absolute terms of {@link #value}, which its round-off is relative to. */
    double size(Proposal proposal, Prices prices) {
        double size = Math.abs(prices.costWeight() * proposal.cost()) + Math.abs(prices.ofCounting(this, proposal));
        for (int k = 0; k < shareRows.length; k++) {
            size += Math.abs(prices.of(shareRows[k]) * proposal.at(columns + k));
        }
        return size;
    }

    boolean isInside(Proposal proposal, Limits box) {
        for (int j = 0; j < coordinates(); j++) {
            if (Math.abs(box.clamp(j, proposal.at(j)) - proposal.at(j)) > INSIDE * span(j)) {
                return false;
            }
        }
        return true;
    }

    /** The pricing problem: the block alone, which minimises {@code scale} times the {@link #value} without tallies. */
    Model model(Limits box, Prices prices, double scale) {
        ModelBuilder builder = Model.builder("block");
        List<Variable> variables = addTo(builder, "", box);
        double[] costs = new double[columns];
        Arrays.setAll(costs, j -> scale * prices.costWeight() * program.cost(j));
        for (Share share : shares) {
            Row terms = share.terms();
            for (int k = 0; k < terms.size(); k++) {
                costs[terms.column(k)] -= scale * prices.of(share.row()) * terms.coefficient(k);
            }
        }
        return builder.minimize(LinearExpr.weightedSum(costs, variables)).build();
    }

    /** Writes a copy of the block, without its costs, and returns its variables. */
    List<Variable> addTo(ModelBuilder builder, String prefix, Limits box) {
        List<Variable> variables = IntStream.range(0, columns)
                .mapToObj(j -> variable(builder, prefix + program.name(j), program, j, box))
                .toList();
        for (Row row : rowsWithin(box)) {
            builder.require("row", sum(row, variables).between(row.lower(), row.upper()));
        }
        for (Site site : sites) {
            builder.addSurrogate(
                    prefix + site.name(),
                    site.predictor(),
                    Arrays.stream(site.inputs()).mapToObj(variables::get).toList(),
                    Arrays.stream(site.outputs()).mapToObj(variables::get).toList());
        }
        return variables;
    }

    /** The private rows, and one for each share that a branch has bounded. */
    List<Row> rowsWithin(Limits box) {
        Stream<Row> branches = IntStream.range(columns, coordinates())
                .filter(j -> Double.isFinite(box.lower(j)) || Double.isFinite(box.upper(j)))
                .mapToObj(j -> termsOf(j).withBounds(box.lower(j), box.upper(j)));
        return Stream.concat(program.rows().stream(), branches).toList();
    }

    /** A variable like the program's column, with its bounds in the box. */
    static Variable variable(ModelBuilder builder, String name, LinearProgram program, int column, Box box) {
        return program.isInteger(column)
                ? builder.integer(name, box.lower(column), box.upper(column))
                : builder.continuous(name, box.lower(column), box.upper(column));
    }

    private static LinearExpr sum(Row row, List<Variable> variables) {
        LinearExpr.Builder sum = LinearExpr.builder();
        for (int k = 0; k < row.size(); k++) {
            sum.add(row.coefficient(k), variables.get(row.column(k)));
        }
        return sum.build();
    }

    private double[] table(IntToDoubleFunction ofColumn, ToDoubleFunction<Row> ofShare) {
        return IntStream.range(0, coordinates())
                .mapToDouble(j -> j < columns ? ofColumn.applyAsDouble(j) : ofShare.applyAsDouble(termsOf(j)))
                .toArray();
    }

    private static double extreme(Row terms, Box box, int sign) {
        double sum = 0;
        for (int k = 0; k < terms.size(); k++) {
            int j = terms.column(k);
            sum += terms.coefficient(k) * (sign * terms.coefficient(k) > 0 ? box.upper(j) : box.lower(j));
        }
        return sum;
    }
}
