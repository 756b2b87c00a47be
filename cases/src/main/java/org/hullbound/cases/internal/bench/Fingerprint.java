package org.hullbound.cases.internal.bench;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;

/** A digest of every number in a model, which tells whether two runs solved the same problem. */
final class Fingerprint {
    private static final int SAMPLES = 256;

    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

    private Fingerprint(MessageDigest digest) {
        this.digest = digest;
    }

    static String of(Model model) {
        try {
            Fingerprint print = new Fingerprint(MessageDigest.getInstance("SHA-256"));
            print.add(model);
            // The letter keeps a spreadsheet from reading a number.
            return "m" + HexFormat.of().formatHex(print.digest.digest(), 0, 8);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void add(Model model) {
        LinearExpr objective = model.objective();
        add(
                model.sense().sign(),
                objective.constant(),
                objective.size(),
                model.variables().size(),
                model.constraints().size());
        IntStream.range(0, objective.size())
                .forEach(k -> add(objective.variable(k).index(), objective.coefficient(k)));
        model.variables()
                .forEach(variable ->
                        add(model.lower(variable), model.upper(variable), model.isInteger(variable) ? 1 : 0));
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            add(row.lower(), row.upper(), row.size());
            IntStream.range(0, row.size()).forEach(k -> add(row.column(k), row.coefficient(k)));
        }
        for (Surrogate surrogate : model.surrogates()) {
            List<Layer> layers =
                    surrogate.predictor().asNetwork().map(Network::layers).orElse(List.of());
            add(surrogate.inputs().size(), surrogate.outputs().size(), layers.size());
            Stream.concat(surrogate.inputs().stream(), surrogate.outputs().stream())
                    .forEach(variable -> add(variable.index()));
            layers.forEach(this::add);
            if (layers.isEmpty()) {
                addSamples(model, surrogate);
            }
        }
    }

    /** A predictor need not show its numbers, so its outputs at fixed points within the bounds stand in for them. */
    private void addSamples(Model model, Surrogate surrogate) {
        Random random = new Random(0);
        add(surrogate.predictor().size());
        for (int k = 0; k < SAMPLES; k++) {
            double[] point = new double[surrogate.inputs().size()];
            for (int i = 0; i < point.length; i++) {
                double lower = model.lower(surrogate.inputs().get(i));
                double upper = model.upper(surrogate.inputs().get(i));
                point[i] = Double.isFinite(upper - lower)
                        ? lower + random.nextDouble() * (upper - lower)
                        : Math.max(lower, Math.min(upper, random.nextGaussian()));
            }
            // Single precision hides the last digits of exp and its like, in which machines differ.
            Arrays.stream(surrogate.predictor().evaluate(point)).forEach(output -> add((float) output));
        }
    }

    private void add(Layer layer) {
        add(layer.size(), layer.links().size());
        IntStream.range(0, layer.size()).forEach(j -> add(layer.bias(j), layer.slope(j)));
        for (Link link : layer.links()) {
            add(link.source());
            Arrays.stream(link.weights().toArray()).forEach(this::add);
        }
    }

    private void add(double... values) {
        for (double value : values) {
            digest.update(number.clear().putDouble(value).flip());
        }
    }
}
