package org.hullbound.embedding.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Shape;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * The easy side of a convex network as an LP: {@code z >= sum} and {@code z >= 0} for each neuron, and {@code y >= sum}
 * for each output. A concave output gets {@code y <= sum}, and an affine one an equation.
 */
public final class EpigraphEncoder implements ConvexEncoder {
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
    public Encoding encode(Site site, Formulation formulation) {
        ReluNet net = ReluNet.of(site.network());
        int[] units = Arrays.copyOf(site.inputs(), net.units());
        for (int j = 0; j < net.neurons(); j++) {
            int neuron = formulation.addColumn(site.name() + ".z" + j, 0, POSITIVE_INFINITY);
            units[net.inputs() + j] = neuron;
            formulation.addRow(
                    site.name() + ".above" + j,
                    net.terms(j, units).add(neuron, -1).atMost(-net.bias(j)));
        }
        for (int o = 0; o < net.outputs(); o++) {
            Shape shape = net.outputShape(o);
            double side = -net.bias(net.neurons() + o);
            Row row = net.terms(net.neurons() + o, units)
                    .add(site.output(o), -1)
                    .between(shape.isConcave() ? side : NEGATIVE_INFINITY, shape.isConvex() ? side : POSITIVE_INFINITY);
            formulation.addRow(site.name() + ".output" + o, row);
        }
        return Encoding.STATIC;
    }
}
