package org.hullbound.embedding.internal.encoder;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * The paper's concave envelope: {@code x = sum of alpha * corner} and {@code y <= sum of alpha * f(corner)}, with a
 * weight alpha for each corner of the box. With the epigraph, it is the convex hull of the network's graph.
 */
public final class EnvelopeEncoder implements ConvexEncoder {
    private static final int MAX_INPUTS = 16;

    @Override
    public String name() {
        return "envelope";
    }

    @Override
    public String description() {
        return "The hard side of a convex or concave network, with one weight for each corner of the box";
    }

    @Override
    public Optional<String> whyUnfit(Predictor network) {
        return ConvexEncoder.whyNoCorners(network, MAX_INPUTS);
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        return request.purpose() == Purpose.BASELINE
                ? Optional.of(new Offer(Coverage.HARD_SIDE, Offer.GENERAL, "it is convex or concave"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        ReluNet net = ReluNet.of(site);
        InputBox box = new InputBox(site.inputs());
        box.update(formulation);
        int count = 1 << net.inputs();
        double[][] values = new double[net.outputs()][count];
        new Batch(net, count).evaluateCorners(box, values);

        int[] weights = new int[count];
        Arrays.setAll(weights, corner -> formulation.addColumn(site.name() + ".alpha" + corner, 0, 1));
        formulation.addRow(
                site.name() + ".weights", weighted(weights, corner -> 1).equalTo(1));
        for (int i = 0; i < net.inputs(); i++) {
            int input = i;
            Row.Builder mix = weighted(weights, corner -> box.atCorner(corner, input));
            formulation.addRow(
                    site.name() + ".mix" + i, mix.add(site.input(i), -1).equalTo(0));
        }
        for (int o = 0; o < net.outputs(); o++) {
            double[] heights = values[o];
            int sign = net.orientation(o);
            Row.Builder cap = weighted(weights, corner -> sign * heights[corner]);
            formulation.addRow(
                    site.name() + ".envelope" + o,
                    cap.add(site.output(o), -sign).atLeast(0));
        }
        formulation.define(point -> Arrays.stream(weights)
                .forEach(column -> point[column] = weightOf(column - weights[0], box, site.inputsAt(point))));
        return Encoding.STATIC;
    }

    /** Of the many mixtures of corners that give a point, the multilinear one. */
    private static double weightOf(int corner, InputBox box, double[] x) {
        double weight = 1;
        for (int i = 0; i < x.length; i++) {
            double share = box.width(i) > 0 ? Math.max(0, Math.min(1, (x[i] - box.lower(i)) / box.width(i))) : 0;
            weight *= (corner >> i & 1) == 0 ? 1 - share : share;
        }
        return weight;
    }

    private static Row.Builder weighted(int[] weights, IntToDoubleFunction coefficient) {
        Row.Builder row = Row.builder();
        for (int corner = 0; corner < weights.length; corner++) {
            row.add(weights[corner], coefficient.applyAsDouble(corner));
        }
        return row;
    }
}
