package org.hullbound.embedding.internal.smooth;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.model.Row;

/** Holds each neuron between the envelopes of its activation, which close in as its pre-activation is split. */
final class NeuronEnvelopes implements Encoding {
    /** An LP cannot hold a steeper cut, and a flatter one is made level. */
    private static final double STEEPEST = 1e9;

    private final Site site;
    private final SmoothNet net;
    private final SmoothBounds bounds;
    private final int[] units;
    private final int[] sums;
    private final double[] influence;
    private final SmoothPass pass;
    private final Row.Builder row = Row.builder();

    /** With the column of each unit, and of each neuron's pre-activation. */
    NeuronEnvelopes(Site site, SmoothNet net, SmoothBounds bounds, int[] units, int[] sums) {
        this.site = site;
        this.net = net;
        this.bounds = bounds;
        this.units = units;
        this.sums = sums;
        this.influence = new double[net.units()];
        this.pass = new SmoothPass(site, net);
    }

    @Override
    public void separate(Box box, double[] point, CutSink cuts) {
        for (int j = 0; j < sums.length; j++) {
            Transfer transfer = net.neuron(j).transfer;
            double at = box.clamp(sums[j], point[sums[j]]);
            double value = point[value(j)];
            double excess = value - transfer.value(at);
            double tolerance = 1e-10 * (1 + Math.abs(value));
            int side = excess > 0 ? 1 : -1;
            // The easy side of a kink has its rows from the start.
            boolean easy = transfer.isEasy(side);
            if (Math.abs(excess) <= tolerance || (easy ? transfer instanceof Kink : !isCurved(j, box))) {
                continue;
            }
            double slope = easy
                    ? transfer.slope(at)
                    : transfer.envelopeSlope(side, at, box.lower(sums[j]), box.upper(sums[j]));
            slope = Math.abs(slope) < 1 / STEEPEST ? 0 : Math.min(slope, STEEPEST);
            // On the easy side, a line that holds wherever it could touch holds everywhere.
            double lower = !easy ? box.lower(sums[j]) : slope == 0 ? -Double.MAX_VALUE : slope < STEEPEST ? at : 0;
            double upper = !easy ? box.upper(sums[j]) : slope == 0 ? Double.MAX_VALUE : at;
            double offset = transfer.offset(side, slope, lower, upper);
            if (side * (value - slope * at - offset) > tolerance) {
                Row cut = row.add(value(j), side).add(sums[j], -side * slope).atMost(side * offset);
                if (easy) {
                    cuts.addGlobal(cut);
                } else {
                    cuts.add(cut);
                }
            }
        }
    }

    @Override
    public void propagate(ShrinkingBox box) {
        bounds.update(box);
        for (int j = 0; j < sums.length; j++) {
            Transfer transfer = net.neuron(j).transfer;
            box.restrict(sums[j], bounds.sumLower(j), bounds.sumUpper(j));
            double lower = box.lower(sums[j]);
            double upper = box.upper(sums[j]);
            if (!transfer.isLinear() && lower <= upper) {
                box.restrict(value(j), transfer.offset(-1, 0, lower, upper), transfer.offset(1, 0, lower, upper));
                box.restrict(
                        sums[j],
                        transfer.preimage(-1, box.lower(value(j)), lower, upper),
                        transfer.preimage(1, box.upper(value(j)), lower, upper));
            }
        }
    }

    /** Blames a neuron for the part of its error that no cut removes, by how much of that reaches the outputs. */
    @Override
    public void suggestSplits(Box box, double[] point, SplitSink splits) {
        pass.forward(point);
        Arrays.fill(influence, 0);
        for (int o = 0; o < net.outputs(); o++) {
            int unit = net.inputs() + net.neuronOfOutput(o);
            influence[unit] = Math.signum(point[site.output(o)] - pass.output(o));
        }
        for (int j = sums.length - 1; j >= 0; j--) {
            Transfer transfer = net.neuron(j).transfer;
            double reach = influence[net.inputs() + j];
            if (!isCurved(j, box)) {
                net.neuron(j).spread(reach, influence);
                continue;
            }
            double lower = box.lower(sums[j]);
            double upper = box.upper(sums[j]);
            double at = box.clamp(sums[j], point[sums[j]]);
            net.neuron(j).spread(reach * Math.min(transfer.chordSlope(lower, upper), STEEPEST), influence);
            double excess = point[value(j)] - transfer.value(at);
            int side = excess > 0 ? 1 : -1;
            double slope = transfer.envelopeSlope(side, at, lower, upper);
            double gap = side * (slope * at + transfer.offset(side, slope, lower, upper) - transfer.value(at));
            double error = Double.isNaN(gap) ? Math.abs(excess) : Math.min(Math.abs(excess), gap);
            double split = transfer instanceof Kink ? 0 : 0.5 * at + 0.5 * box.middle(sums[j]);
            if (lower < split && split < upper) {
                boolean matters = error > 1e-9 * (1 + Math.abs(point[value(j)]));
                splits.suggest(sums[j], split, matters ? Math.abs(reach) * error : 0);
            }
        }
    }

    private boolean isCurved(int neuron, Box box) {
        return !net.neuron(neuron).transfer.isLinear() && Double.isFinite(box.width(sums[neuron]));
    }

    private int value(int neuron) {
        return units[net.inputs() + neuron];
    }
}
