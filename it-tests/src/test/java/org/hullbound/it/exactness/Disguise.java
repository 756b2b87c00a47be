package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;

/** The same problem in other terms: other units, rescaled and reordered neurons, and the objective negated. */
final class Disguise {
    private Disguise() {}

    /** Scales run from 10^-decades to 10^decades. The optimum is the negative of the model's. */
    static Problem of(Problem problem, Random random, int decades) {
        DoubleSupplier scale = scales(random, decades);
        return of(problem, scale, scale);
    }

    /** Only the hidden neurons are scaled, so the variables and rows keep their sizes. */
    static Problem ofNeurons(Problem problem, Random random, int decades) {
        return of(problem, () -> 1, scales(random, decades));
    }

    private static DoubleSupplier scales(Random random, int decades) {
        return () -> Math.pow(10, decades * (2 * random.nextDouble() - 1));
    }

    private static Problem of(Problem problem, DoubleSupplier scale, DoubleSupplier neuronScale) {
        Model model = problem.model();
        ModelBuilder builder = Model.builder("disguised");
        double[] units = model.variables().stream()
                .mapToDouble(v -> model.isInteger(v) ? 1 : scale.getAsDouble())
                .toArray();
        List<Variable> variables = model.variables().stream()
                .map(v -> model.isInteger(v)
                        ? builder.integer(v.name(), model.lower(v), model.upper(v))
                        : builder.continuous(
                                v.name(), model.lower(v) * units[v.index()], model.upper(v) * units[v.index()]))
                .toList();
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            LinearExpr.Builder terms = LinearExpr.builder();
            for (int k = 0; k < row.size(); k++) {
                terms.add(row.coefficient(k) / units[row.column(k)], variables.get(row.column(k)));
            }
            double factor = Math.sqrt(scale.getAsDouble());
            builder.require(
                    constraint.name(), terms.build().times(factor).between(row.lower() * factor, row.upper() * factor));
        }
        for (Surrogate surrogate : model.surrogates()) {
            builder.addSurrogate(
                    surrogate.name(),
                    rescaled(surrogate, units, neuronScale),
                    surrogate.inputs().stream()
                            .map(v -> variables.get(v.index()))
                            .toList(),
                    surrogate.outputs().stream()
                            .map(v -> variables.get(v.index()))
                            .toList());
        }
        LinearExpr old = model.objective();
        LinearExpr.Builder objective = LinearExpr.builder().add(-old.constant());
        for (int k = 0; k < old.size(); k++) {
            int column = old.variable(k).index();
            objective.add(-old.coefficient(k) / units[column], variables.get(column));
        }
        builder.objective(model.sense() == Sense.MINIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE, objective.build());
        return problem.restatedAs(builder.build(), (variable, value) -> value * units[variable.index()]);
    }

    /** Hidden layers are also turned back to front. */
    private static Network rescaled(Surrogate surrogate, double[] units, DoubleSupplier scale) {
        List<Layer> layers = surrogate.network().layers();
        NetworkBuilder network = Network.builder(surrogate.inputs().size());
        List<double[]> factors = new ArrayList<>();
        factors.add(
                surrogate.inputs().stream().mapToDouble(v -> units[v.index()]).toArray());
        for (Layer layer : layers) {
            boolean last = factors.size() == layers.size();
            int size = layer.size();
            int[] order =
                    IntStream.range(0, size).map(j -> last ? j : size - 1 - j).toArray();
            double[] own = IntStream.range(0, size)
                    .mapToDouble(j -> last ? units[surrogate.output(j).index()] : scale.getAsDouble())
                    .toArray();
            network.leaky(
                    IntStream.range(0, size)
                            .mapToDouble(j -> own[j] * layer.bias(order[j]))
                            .toArray(),
                    Arrays.stream(order).mapToDouble(layer::slope).toArray());
            for (Link link : layer.links()) {
                boolean input = link.source() == Link.INPUT;
                double[] theirs = factors.get(link.source() + 1);
                double[][] weights = new double[size][theirs.length];
                for (int j = 0; j < size; j++) {
                    for (int i = 0; i < theirs.length; i++) {
                        weights[j][i] =
                                own[j] / theirs[i] * link.weights().get(order[j], input ? i : theirs.length - 1 - i);
                    }
                }
                if (input) {
                    network.fromInput(weights);
                } else {
                    network.fromLayer(link.source(), weights);
                }
            }
            factors.add(own);
        }
        return network.build();
    }
}
