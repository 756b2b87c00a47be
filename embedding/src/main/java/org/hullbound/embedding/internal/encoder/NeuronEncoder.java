package org.hullbound.embedding.internal.encoder;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;
import org.hullbound.embedding.internal.net.Chord;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/**
 * Any network, with columns for each neuron's sum a and value z, and no binaries. {@code z >= a} is a row, and the
 * chord above the ReLU is a cut that follows the bounds of a. Splitting a at 0 decides the neuron.
 */
public final class NeuronEncoder implements NetworkEncoder {
    @Override
    public String name() {
        return "neurons";
    }

    @Override
    public String description() {
        return "Any network, with a triangle around each unstable neuron, which the search splits";
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs()) {
            return Optional.empty();
        }
        return Optional.of(
                new Offer(Coverage.GRAPH, Offer.GENERAL, "its neurons are split, which works for any network"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        LiftedNet lifted = new LiftedNet(site, formulation);
        SumBounds bounds = new SumBounds(lifted.net(), site.inputs()).update(formulation);
        int[] sums = new int[lifted.net().neurons()];
        for (int j = 0; j < sums.length; j++) {
            Interval range = new Interval(bounds.lower(j), bounds.upper(j));
            sums[j] = lifted.addSum(j, range);
            int neuron = lifted.addNeuron(j, range);
            formulation.addRow(
                    site.name() + ".above" + j,
                    Row.builder().add(neuron, 1).add(sums[j], -1).atLeast(0));
        }
        lifted.addOutputs();
        return new Triangles(lifted.net(), lifted.units(), sums);
    }

    private static final class Triangles implements Encoding {
        /** A value counts as positive only above this share of its range, since a wrong call would lose a whole side. */
        private static final double SURELY_ON = 1e-7;

        private final ReluNet net;
        private final int[] units;
        private final int[] sums;
        private final double[] influence;
        private final Row.Builder row = Row.builder();

        Triangles(ReluNet net, int[] units, int[] sums) {
            this.net = net;
            this.units = units;
            this.sums = sums;
            this.influence = new double[net.units()];
        }

        @Override
        public void separate(Box box, double[] point, CutSink cuts) {
            for (int j = 0; j < sums.length; j++) {
                if (excess(j, point) <= 0) {
                    continue;
                }
                double slope = Chord.slope(box.lower(sums[j]), box.upper(sums[j]));
                double offset = Chord.offset(box.lower(sums[j]), box.upper(sums[j]));
                double chord = slope * point[sums[j]] + offset;
                if (point[value(j)] > chord + 1e-9 * offset) {
                    cuts.add(row.add(value(j), 1).add(sums[j], -slope).atMost(offset));
                }
            }
        }

        @Override
        public void propagate(ShrinkingBox box) {
            for (int j = 0; j < sums.length; j++) {
                int value = value(j);
                box.restrict(value, Math.max(box.lower(sums[j]), 0), Math.max(box.upper(sums[j]), 0));
                boolean on = box.lower(value) > SURELY_ON * (1 + box.width(sums[j]));
                box.restrict(sums[j], on ? box.lower(value) : NEGATIVE_INFINITY, box.upper(value));
            }
        }

        /** Scores a neuron that is off its graph mostly by the height of its triangle, and by how much of that reaches the outputs. */
        @Override
        public void suggestSplits(Box box, double[] point, SplitSink splits) {
            Arrays.fill(influence, 0);
            for (int o = 0; o < net.outputs(); o++) {
                net.sum(sums.length + o).spread(1, influence);
            }
            for (int j = sums.length - 1; j >= 0; j--) {
                double lower = box.lower(sums[j]);
                double upper = box.upper(sums[j]);
                double reach = influence[net.inputs() + j];
                net.sum(j).spread(reach * Chord.slope(lower, upper), influence);
                if (lower < 0 && upper > 0) {

                    double excess = excess(j, point);
                    splits.suggest(
                            sums[j], 0, excess > 0 ? Math.abs(reach) * (Chord.offset(lower, upper) + 0.1 * excess) : 0);
                }
            }
        }

        private int value(int neuron) {
            return units[net.inputs() + neuron];
        }

        private double excess(int neuron, double[] point) {
            return point[value(neuron)] - Math.max(point[sums[neuron]], 0);
        }
    }
}
