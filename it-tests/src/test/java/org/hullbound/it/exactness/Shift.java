package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;

/** The same problem with every variable moved far from the origin, as a pressure in pascals is. */
final class Shift {
    private Shift() {}

    /** Each variable moves by a whole number of up to {@code distance}. Networks must end in an identity layer. */
    static Problem of(Problem problem, Random random, int distance) {
        Model model = problem.model();
        double[] moves = random.ints(model.variables().size(), -distance, distance + 1)
                .asDoubleStream()
                .toArray();
        ModelBuilder builder = Model.builder("shifted");
        List<Variable> variables = new ArrayList<>();
        for (Variable old : model.variables()) {
            double lower = model.lower(old) + moves[old.index()];
            double upper = model.upper(old) + moves[old.index()];
            variables.add(
                    model.isInteger(old)
                            ? builder.integer(old.name(), lower, upper)
                            : builder.continuous(old.name(), lower, upper));
        }
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            LinearExpr.Builder terms = LinearExpr.builder().add(-row.activity(moves));
            for (int k = 0; k < row.size(); k++) {
                terms.add(row.coefficient(k), variables.get(row.column(k)));
            }
            builder.require(constraint.name(), terms.build().between(row.lower(), row.upper()));
        }
        UnaryOperator<List<Variable>> moved =
                olds -> olds.stream().map(old -> variables.get(old.index())).toList();
        for (Surrogate old : model.surrogates()) {
            builder.addSurrogate(
                    old.name(), shifted(old, moves), moved.apply(old.inputs()), moved.apply(old.outputs()));
        }
        LinearExpr old = model.objective();
        LinearExpr.Builder objective = LinearExpr.builder().add(2 * old.constant() - old.valueAt(moves));
        for (int k = 0; k < old.size(); k++) {
            objective.add(old.coefficient(k), variables.get(old.variable(k).index()));
        }
        builder.objective(model.sense(), objective.build());
        return problem.restatedAs(builder.build(), (variable, value) -> value + moves[variable.index()]);
    }

    private static Network shifted(Surrogate surrogate, double[] moves) {
        List<Layer> layers = surrogate.network().layers();
        double[] inputMoves = surrogate.inputsAt(moves);
        NetworkBuilder network = Network.builder(inputMoves.length);
        for (int k = 0; k < layers.size(); k++) {
            Layer layer = layers.get(k);
            Link first = layer.links().get(0);
            double[] bias = new double[layer.size()];
            for (int j = 0; j < bias.length; j++) {
                bias[j] = layer.bias(j)
                        + (k + 1 == layers.size() ? moves[surrogate.output(j).index()] : 0);
                for (int i = 0; first.source() == Link.INPUT && i < inputMoves.length; i++) {
                    bias[j] -= first.weights().get(j, i) * inputMoves[i];
                }
            }
            network.leaky(
                    bias,
                    IntStream.range(0, bias.length).mapToDouble(layer::slope).toArray());
            for (Link link : layer.links()) {
                if (link.source() == Link.INPUT) {
                    network.fromInput(link.weights().toArray());
                } else {
                    network.fromLayer(link.source(), link.weights().toArray());
                }
            }
        }
        return network.build();
    }
}
