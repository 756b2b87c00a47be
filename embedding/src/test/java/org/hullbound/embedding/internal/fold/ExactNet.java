package org.hullbound.embedding.internal.fold;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.NetCompiler;
import org.hullbound.embedding.internal.net.ReluNet;

/** A random network, and its values with no round-off. */
record ExactNet(ReluNet net) {
    static final int OUTPUTS = 3;

    /** The first layer's kinks pass near the point, and there each output but the first is just below 0. */
    static ExactNet around(double[] point, Random random, double scale, int... widths) {
        NetworkBuilder hidden = Network.builder(point.length);
        double[][] first = matrix(random, widths[0], point.length, scale);
        double[] biases = matrix(random, 1, widths[0], scale)[0];
        for (int j = 0; j < biases.length; j++) {
            for (int i = 0; i < point.length; i++) {
                biases[j] -= first[j][i] * point[i];
            }
        }
        hidden.relu(biases).fromInput(first);
        for (int k = 1; k < widths.length; k++) {
            hidden.relu(matrix(random, 1, widths[k], scale)[0])
                    .fromPrevious(matrix(random, widths[k], widths[k - 1], 1));
        }
        double[][] last = matrix(random, OUTPUTS, widths[widths.length - 1], 1);
        Network plain = hidden.identity(new double[OUTPUTS]).fromPrevious(last).build();
        ExactNet unshifted = new ExactNet(NetCompiler.compile(plain, () -> {}));
        BigDecimal[] values = unshifted.outputs(point);

        NetCompiler compiler = new NetCompiler(point.length, () -> {});
        Affine[] outputs = compiler.apply(unshifted.net, compiler.inputs());
        for (int o = 1; o < OUTPUTS; o++) {
            outputs[o] = compiler.add(1, outputs[o]).sum(-Math.nextUp(values[o].doubleValue()));
        }
        return new ExactNet(compiler.build(outputs));
    }

    /** Each neuron's pre-activation, and then each output. */
    BigDecimal[] sums(double[] x) {
        BigDecimal[] sums = new BigDecimal[net.neurons() + net.outputs()];
        for (int j = 0; j < sums.length; j++) {
            Affine sum = net.sum(j);
            sums[j] = exact(sum.constant());
            for (int k = 0; k < sum.terms(); k++) {
                int unit = sum.unit(k);
                BigDecimal value = unit < x.length ? exact(x[unit]) : sums[unit - x.length].max(BigDecimal.ZERO);
                sums[j] = sums[j].add(exact(sum.weight(k)).multiply(value));
            }
        }
        return sums;
    }

    BigDecimal[] outputs(double[] x) {
        return Arrays.copyOfRange(sums(x), net.neurons(), net.neurons() + net.outputs());
    }

    FoldedNet fold(InputRanges box) {
        return FoldedNet.of(net, box, new double[net.outputs()], () -> {});
    }

    static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }

    private static double[][] matrix(Random random, int rows, int columns, double scale) {
        return Stream.generate(() -> random.doubles(columns, -scale, scale).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
