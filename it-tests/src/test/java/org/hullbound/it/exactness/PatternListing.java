package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;

/**
 * The true optimum, from one LP for every activation pattern and every value of the integers. It shares nothing with
 * the encoders or the search.
 */
final class PatternListing {
    /** A kinked neuron: the columns of its sum and its value, and the two rows that tie them when it is on and off. */
    private record Neuron(int sum, int onRow, int offRow) {}

    private final Model model;
    private final LinearSolver lp;
    private final List<Neuron> neurons = new ArrayList<>();
    private final List<Variable> integers;
    private int columns;
    private int rows;
    private double best = POSITIVE_INFINITY;

    private PatternListing(Model model, LinearSolver lp) {
        this.model = model;
        this.lp = lp;
        this.integers = model.variables().stream().filter(model::isInteger).toList();
        model.variables().forEach(variable -> column(model.lower(variable), model.upper(variable)));
        model.constraints().forEach(constraint -> row(constraint.row()));
        model.surrogates().forEach(this::add);
    }

    /** Empty where the model is infeasible. It must not be unbounded. */
    static OptionalDouble optimum(Model model, LinearBackend backend) {
        try (LinearSolver lp = backend.open(Workload.repeatedLps())) {
            PatternListing listing = new PatternListing(model, lp);
            listing.list(0);
            return listing.best == POSITIVE_INFINITY
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(model.sense().sign() * listing.best
                            + model.objective().constant());
        }
    }

    private void add(Surrogate surrogate) {
        List<int[]> values = new ArrayList<>();
        values.add(surrogate.inputs().stream().mapToInt(Variable::index).toArray());
        for (Layer layer : surrogate.network().layers()) {
            values.add(IntStream.range(0, layer.size())
                    .map(j -> add(layer, j, values))
                    .toArray());
        }
        int[] last = values.get(values.size() - 1);
        for (int o = 0; o < last.length; o++) {
            row(Row.builder()
                    .add(last[o], 1)
                    .add(surrogate.output(o).index(), -1)
                    .equalTo(0));
        }
    }

    private int add(Layer layer, int neuron, List<int[]> values) {
        int sum = column(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        Row.Builder terms = Row.builder().add(sum, -1);
        for (Link link : layer.links()) {
            int[] sources = values.get(link.source() + 1);
            for (int i = 0; i < sources.length; i++) {
                terms.add(sources[i], link.weights().get(neuron, i));
            }
        }
        row(terms.equalTo(-layer.bias(neuron)));
        if (layer.slope(neuron) == 1) {
            return sum;
        }
        int value = column(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        neurons.add(new Neuron(
                sum,
                row(Row.builder().add(value, 1).add(sum, -1).atMost(POSITIVE_INFINITY)),
                row(Row.builder().add(value, 1).add(sum, -layer.slope(neuron)).atMost(POSITIVE_INFINITY))));
        return value;
    }

    /** Decides the integers and then the neurons, and skips only what has no point at all. */
    private void list(int depth) {
        boolean complete = depth == integers.size() + neurons.size();
        setObjective(complete ? model.sense().sign() : 0);
        LinearStatus status = lp.solve(Limits.NONE);
        if (status == LinearStatus.INFEASIBLE) {
            return;
        }
        if (complete) {
            assertThat(status).isEqualTo(LinearStatus.OPTIMAL);
            best = Math.min(best, lp.objective());
        } else if (depth < integers.size()) {
            Variable integer = integers.get(depth);
            for (double value = model.lower(integer); value <= model.upper(integer); value++) {
                bound(integer.index(), value, value);
                list(depth + 1);
            }
            bound(integer.index(), model.lower(integer), model.upper(integer));
        } else {
            Neuron neuron = neurons.get(depth - integers.size());
            listSide(depth, neuron.sum(), neuron.onRow(), 0, POSITIVE_INFINITY);
            listSide(depth, neuron.sum(), neuron.offRow(), NEGATIVE_INFINITY, 0);
        }
    }

    private void listSide(int depth, int sum, int row, double lower, double upper) {
        bound(sum, lower, upper);
        lp.setRowBounds(row, 0, 0);
        list(depth + 1);
        lp.setRowBounds(row, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        bound(sum, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    private void setObjective(int factor) {
        LinearExpr objective = model.objective();
        for (int k = 0; k < objective.size(); k++) {
            lp.setCosts(1, new int[] {objective.variable(k).index()}, new double[] {factor * objective.coefficient(k)});
        }
    }

    private void bound(int column, double lower, double upper) {
        lp.setColumnBounds(1, new int[] {column}, new double[] {lower}, new double[] {upper});
    }

    private int column(double lower, double upper) {
        lp.addColumns(new double[] {lower}, new double[] {upper}, new double[1]);
        return columns++;
    }

    private int row(Row row) {
        lp.addRows(List.of(row));
        return rows++;
    }
}
