package org.hullbound.embedding.internal.encoder;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Shape;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * The easy side of a convex network as an LP: {@code z >= sum} and {@code z >= 0} for each neuron, and {@code y >= sum}
 * for each output. A concave output gets {@code y <= sum}, and an affine one an equation.
 */
public final class EpigraphEncoder implements ConvexEncoder {
    /** Where the easy side is enough, one row for each neuron beats a general encoding of both sides. */
    private static final int MERIT = Offer.GENERAL + 10;

    @Override
    public String name() {
        return "epigraph";
    }

    @Override
    public String description() {
        return "The easy side of a convex or concave network, with one LP row for each neuron";
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (net.neurons() == 0 && request.purpose() != Purpose.BASELINE && request.purpose() != Purpose.BOUNDS) {
            return Optional.of(new Offer(Coverage.GRAPH, Offer.BEST, "it is affine on its box"));
        }
        // Cuts alone cannot keep an LP from being unbounded.
        boolean needsRows = Arrays.stream(request.site().outputs())
                .anyMatch(column -> !Double.isFinite(request.box().width(column)));
        return Optional.of(
                needsRows && request.isEpigraphExact()
                        ? new Offer(Coverage.EASY_SIDE, Offer.BEST, "only rows bound its outputs")
                        : new Offer(Coverage.EASY_SIDE, MERIT, "it is convex or concave"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        ReluNet net = ReluNet.of(site);
        int[] units = Arrays.copyOf(site.inputs(), net.units());
        for (int j = 0; j < net.neurons(); j++) {
            int neuron = formulation.addColumn(site.name() + ".z" + j, 0, POSITIVE_INFINITY);
            units[net.inputs() + j] = neuron;
            formulation.addRow(
                    site.name() + ".above" + j,
                    net.terms(j, units).add(neuron, -1).atMost(-net.sum(j).constant()));
        }
        for (int o = 0; o < net.outputs(); o++) {
            Shape shape = net.shape(o);
            double side = -net.sum(net.neurons() + o).constant();
            Row row = net.terms(net.neurons() + o, units)
                    .add(site.output(o), -1)
                    .between(shape.isConcave() ? side : NEGATIVE_INFINITY, shape.isConvex() ? side : POSITIVE_INFINITY);
            formulation.addRow(site.name() + ".output" + o, row);
        }
        formulation.define(point -> {
            Pass pass = new Pass(net).forward(site, point);
            for (int j = 0; j < net.neurons(); j++) {
                point[units[net.inputs() + j]] = Math.max(pass.sum(j), 0);
            }
        });
        return Encoding.STATIC;
    }
}
