package org.hullbound.embedding.internal.smooth;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Shape;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.embedding.internal.smooth.SmoothNet.Neuron;

/** Any smooth network, with columns for each neuron's pre-activation and value, which its envelopes tie together. */
public final class SmoothNeuronEncoder implements SmoothEncoder {
    /** An exponential's bound beyond this would only harm the LP. */
    private static final double TOO_LARGE = 1e15;

    @Override
    public String name() {
        return "smooth-neurons";
    }

    @Override
    public String description() {
        return "Any smooth network, with the convex and concave envelope of each neuron as cuts";
    }

    @Override
    public Optional<Offer> offerFor(Request request) {
        if (request.purpose() == Purpose.SEARCH && request.hasBoundedInputs()) {
            return Optional.of(new Offer(Coverage.GRAPH, Offer.GENERAL, "envelopes enclose any smooth neuron"));
        }
        SmoothNetwork network = (SmoothNetwork) request.site().predictor();
        if (request.purpose() == Purpose.SEARCH && isSigmoidOfLogSumExp(network)) {
            return Optional.of(
                    new Offer(Coverage.GRAPH, Offer.LAST_RESORT, "a bound on a probability needs only tangents"));
        }
        // Asymptotes have the rays of the true epigraph, on which a claim of unboundedness rests. An exponential has
        // none.
        boolean hasEpigraph = IntStream.range(0, network.outputCount()).allMatch(o -> network.shape(o) != Shape.GENERAL)
                && (request.purpose() == Purpose.SEARCH
                        || (request.purpose() == Purpose.BOUNDS
                                && !network.activations().containsValue(Activation.EXP)));
        return hasEpigraph
                ? Optional.of(new Offer(Coverage.EASY_SIDE, Offer.GENERAL, "tangents of its neurons need no bounds"))
                : Optional.empty();
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        SmoothNet net = SmoothNet.of(site);
        SmoothBounds bounds = new SmoothBounds(net, site).update(formulation);
        int[] units = Arrays.copyOf(site.inputs(), net.units());
        int[] sums = new int[net.neurons()];
        int firstOutput = net.neuronOfOutput(0);
        for (int j = 0; j < sums.length; j++) {
            Neuron neuron = net.neuron(j);
            int value = j >= firstOutput
                    ? site.output(j - firstOutput)
                    : column(formulation, site.name() + ".z" + j, bounds.valueLower(j), bounds.valueUpper(j));
            units[net.inputs() + j] = value;
            sums[j] = neuron.transfer.isLinear()
                    ? value
                    : column(formulation, site.name() + ".a" + j, bounds.sumLower(j), bounds.sumUpper(j));
            Row.Builder row = Row.builder().add(sums[j], -1);
            for (int k = 0; k < neuron.units.length; k++) {
                row.add(units[neuron.units[k]], neuron.weights[k]);
            }
            formulation.addRow(site.name() + ".sum" + j, row.equalTo(-neuron.bias));
            addAsymptote(formulation, site.name() + ".asymptote" + j, neuron.transfer, sums[j], value);
        }
        formulation.define(point -> {
            SmoothPass pass = new SmoothPass(site, net);
            pass.forward(point);
            for (int j = 0; j < sums.length; j++) {
                if (j < firstOutput) {
                    point[units[net.inputs() + j]] = pass.value(j);
                }
                if (!net.neuron(j).transfer.isLinear()) {
                    point[sums[j]] = pass.sum(j);
                }
            }
        });
        return new NeuronEnvelopes(site, net, bounds, units, sums);
    }

    /** As a softmax is. Without bounds it may still be solved, and the search asks for them where it must split. */
    private static boolean isSigmoidOfLogSumExp(SmoothNetwork network) {
        int last = network.skeleton().layers().size() - 1;
        return IntStream.rangeClosed(0, last)
                .allMatch(k -> network.activations().get(k) == (k < last ? Activation.SOFTPLUS : Activation.SIGMOID));
    }

    /** A convex or concave neuron's line of slope 1, and a kink's other piece. A level line is among the column's bounds. */
    private static void addAsymptote(Formulation formulation, String name, Transfer transfer, int sum, int value) {
        int side = transfer.isEasy(1) ? 1 : -1;
        if (transfer.isLinear() || !transfer.isEasy(side)) {
            return;
        }
        formulation.addRow(name, Row.builder().add(value, side).add(sum, -side).atMost(0));
        if (transfer instanceof Kink kink && kink.below() != 0) {
            formulation.addRow(
                    name + "b",
                    Row.builder()
                            .add(value, side)
                            .add(sum, -side * kink.below())
                            .atMost(0));
        }
    }

    private static int column(Formulation formulation, String name, double lower, double upper) {
        return formulation.addColumn(
                name, lower > -TOO_LARGE ? lower : NEGATIVE_INFINITY, upper < TOO_LARGE ? upper : POSITIVE_INFINITY);
    }
}
