package org.hullbound.it.exactness;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Relation;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;

/**
 * The true optimum, from one LP for every activation pattern and every value of the integers. Under a pattern each
 * neuron is affine in the model's variables, so it shares nothing with the encoders or the search.
 */
final class PatternListing {
    private static final double SLIVER = 3e-8;

    /** A neuron, and the values of its network so far: the inputs and then each layer, as affine functions. */
    private record Neuron(Surrogate surrogate, int layer, int index, List<LinearExpr[]> values) {}

    private final Model model;
    private final PatternLp lp;
    private final List<Variable> integers;
    private final List<Neuron> neurons = new ArrayList<>();
    private Truth best = new Truth(POSITIVE_INFINITY);

    private PatternListing(Model model, PatternLp lp) {
        this.model = model;
        this.lp = lp;
        this.integers = model.variables().stream().filter(model::isInteger).toList();
        model.surrogates().forEach(this::addNeurons);
    }

    static Truth truth(Model model, List<LinearBackend> backends) {
        PatternListing listing = new PatternListing(model, new PatternLp(model, backends));
        listing.listIntegers(0);
        return listing.best;
    }

    private void addNeurons(Surrogate surrogate) {
        List<Layer> layers = surrogate.network().layers();
        List<LinearExpr[]> values = new ArrayList<>();
        values.add(surrogate.inputs().stream().map(Variable::toExpr).toArray(LinearExpr[]::new));
        for (int k = 0; k < layers.size(); k++) {
            values.add(new LinearExpr[layers.get(k).size()]);
            for (int j = 0; j < layers.get(k).size(); j++) {
                neurons.add(new Neuron(surrogate, k, j, values));
            }
        }
    }

    private void listIntegers(int depth) {
        if (depth == integers.size()) {
            listNeurons(0);
            return;
        }
        Variable integer = integers.get(depth);
        for (double value = model.lower(integer); value <= model.upper(integer); value++) {
            where(integer.equalTo(value), () -> listIntegers(depth + 1));
        }
    }

    private void listNeurons(int depth) {
        if (depth == neurons.size()) {
            Truth here = lp.mayBeat(best.minimum()) ? lp.optimum() : best;
            best = here.minimum() < best.minimum() ? here : best;
            return;
        }
        Neuron neuron = neurons.get(depth);
        Layer layer = neuron.surrogate().network().layers().get(neuron.layer());
        LinearExpr sum = sum(neuron, layer);
        double slope = layer.slope(neuron.index());
        if (slope == 1) {
            goOn(depth, sum);
            return;
        }
        // A side that is no more than the kink itself adds nothing, and each duplicate neuron would double the list.
        boolean off = lp.mayHold(sum.atMost(-SLIVER));
        if (!off || lp.mayHold(sum.atLeast(SLIVER))) {
            where(sum.atLeast(0), () -> goOn(depth, sum));
        }
        if (off) {
            where(sum.atMost(0), () -> goOn(depth, sum.times(slope)));
        }
    }

    private void goOn(int depth, LinearExpr value) {
        Neuron neuron = neurons.get(depth);
        neuron.values().get(neuron.layer() + 1)[neuron.index()] = value;
        if (neuron.layer() + 2 == neuron.values().size()) {
            where(value.equalTo(neuron.surrogate().output(neuron.index())), () -> listNeurons(depth + 1));
        } else {
            listNeurons(depth + 1);
        }
    }

    /** Skips only what has no point at all. */
    private void where(Relation condition, Runnable rest) {
        lp.push(condition);
        if (lp.mayBeFeasible()) {
            rest.run();
        }
        lp.pop();
    }

    private static LinearExpr sum(Neuron neuron, Layer layer) {
        LinearExpr.Builder sum = LinearExpr.builder().add(layer.bias(neuron.index()));
        for (Link link : layer.links()) {
            LinearExpr[] sources = neuron.values().get(link.source() + 1);
            for (int i = 0; i < sources.length; i++) {
                sum.add(link.weights().get(neuron.index(), i), sources[i]);
            }
        }
        return sum.build();
    }
}
