package org.hullbound.training;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.solve.Solution;

/**
 * The model that maximises {@code sign * (f((a + b) / 2) - (f(a) + f(b)) / 2)}. The network is rescaled to inputs from
 * 0 to 1 and an output range of about 1, so that the solver's tolerances mean the same in any units.
 */
final class MidpointProblem {
    private final Network network;
    private final int output;
    private final List<Interval> box;
    private final List<Variable> first;
    private final List<Variable> second;
    private final Model model;

    MidpointProblem(Network network, int output, List<Interval> box, double centre, double unit, int sign) {
        this.network = network;
        this.output = output;
        this.box = box;
        Network scaled = scaled(centre, sign / unit);
        ModelBuilder builder = Model.builder("midpoint");
        first = builder.continuous("a", box.size(), 0, 1);
        second = builder.continuous("b", box.size(), 0, 1);
        List<Variable> middle = builder.continuous("m", box.size(), 0, 1);
        for (int i = 0; i < box.size(); i++) {
            builder.require(
                    "middle_" + i,
                    first.get(i).plus(second.get(i)).equalTo(middle.get(i).times(2)));
        }
        builder.require("ends_in_order", first.get(0).atMost(second.get(0)));
        Variable atFirst = builder.addSurrogate("f_a", scaled, first).output(0);
        Variable atSecond = builder.addSurrogate("f_b", scaled, second).output(0);
        Variable atMiddle = builder.addSurrogate("f_m", scaled, middle).output(0);
        model = builder.maximize(atMiddle.minus(atFirst.plus(atSecond).times(0.5)))
                .build();
    }

    Model model() {
        return model;
    }

    /** A solution's chord, evaluated on the user's own network. */
    Counterexample chord(Solution solution) {
        return Counterexample.of(network, output, point(solution, first), point(solution, second));
    }

    private double[] point(Solution solution, List<Variable> shares) {
        return IntStream.range(0, box.size())
                .mapToDouble(i -> ChordSampler.at(box.get(i), solution.value(shares.get(i))))
                .toArray();
    }

    private Network scaled(double centre, double factor) {
        NetworkBuilder builder = Network.builder(box.size());
        for (Layer layer : network.layers()) {
            double[] bias =
                    IntStream.range(0, layer.size()).mapToDouble(layer::bias).toArray();
            double[] slopes =
                    IntStream.range(0, layer.size()).mapToDouble(layer::slope).toArray();
            Optional<double[][]> fromInput = layer.links().stream()
                    .filter(link -> link.source() == Link.INPUT)
                    .findAny()
                    .map(link -> onUnitBox(link.weights().toArray(), bias));
            builder.leaky(bias, slopes);
            fromInput.ifPresent(builder::fromInput);
            layer.links().stream()
                    .filter(link -> link.source() != Link.INPUT)
                    .forEach(link ->
                            builder.fromLayer(link.source(), link.weights().toArray()));
        }
        double[][] selector = new double[1][network.outputCount()];
        selector[0][output] = factor;
        return builder.identity(-factor * centre).fromPrevious(selector).build();
    }

    /** Rewrites the weights and biases in place. */
    private double[][] onUnitBox(double[][] weights, double[] bias) {
        for (int j = 0; j < weights.length; j++) {
            for (int i = 0; i < box.size(); i++) {
                bias[j] += weights[j][i] * box.get(i).lower();
                weights[j][i] *= box.get(i).upper() - box.get(i).lower();
            }
        }
        return weights;
    }
}
