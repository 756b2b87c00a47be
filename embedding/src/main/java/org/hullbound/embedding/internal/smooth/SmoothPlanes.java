package org.hullbound.embedding.internal.smooth;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.smooth.SmoothNet.Neuron;

/**
 * Bounds an output by putting a line in place of each neuron, from the last to the first, as CROWN does (Zhang et al.,
 * 2018). Each line touches its neuron's envelope where the LP's point takes the neuron.
 */
final class SmoothPlanes implements Encoding {
    /** The lines move the later pre-activations, so they are chosen again for where those then are. */
    private static final int ROUNDS = 2;

    /** An LP cannot hold a plane with larger terms. */
    private static final double TOO_LARGE = 1e15;

    private final Site site;
    private final SmoothNet net;
    private final SmoothBounds bounds;
    private final SmoothPass pass;
    private final Plane plane;
    private final double[] touches;
    private final double[] slopes;
    private final double[] offsets;
    private final double[] factors;
    private final double[] values;
    private final double[] blame;

    SmoothPlanes(Site site) {
        this.site = site;
        this.net = SmoothNet.of(site);
        this.bounds = new SmoothBounds(net, site);
        this.pass = new SmoothPass(site, net);
        this.plane = new Plane(site);
        this.touches = new double[net.neurons()];
        this.slopes = new double[net.neurons()];
        this.offsets = new double[net.neurons()];
        this.factors = new double[net.units()];
        this.values = new double[net.units()];
        this.blame = new double[net.inputs()];
    }

    @Override
    public void separate(Box box, double[] point, CutSink cuts) {
        bounds.update(box);
        pass.forward(point);
        for (int o = 0; o < net.outputs(); o++) {
            int side = start(o, point);
            double best = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                double constant = substitute(o, side);
                double height = side * follow(o, point);
                if (height < best && Math.abs(constant) < TOO_LARGE) {
                    best = height;
                    plane.set(factors, constant);
                }
            }
            if (Double.isFinite(best)) {
                plane.offer(o, side, point, cuts);
            }
        }
    }

    @Override
    public void propagate(ShrinkingBox box) {
        bounds.update(box).restrictOutputs(box);
    }

    /** Shares each neuron's error among the inputs, by how much of the neuron's range each accounts for. */
    @Override
    public void suggestSplits(Box box, double[] point, SplitSink splits) {
        bounds.update(box);
        pass.forward(point);
        for (int o = 0; o < net.outputs(); o++) {
            substitute(o, start(o, point));
            Arrays.fill(blame, 0);
            double total = 0;
            for (int j = 0; j < net.neurons(); j++) {
                double error =
                        Math.abs(factors[net.inputs() + j] * (slopes[j] * pass.sum(j) + offsets[j] - pass.value(j)));
                if (error > 1e-9 * Math.abs(factors[net.inputs() + j]) && error < TOO_LARGE) {
                    bounds.share(j, error, blame);
                    total += error;
                }
            }
            double error = Math.abs(point[site.output(o)] - pass.output(o));
            for (int i = 0; i < blame.length; i++) {
                splits.suggest(site.input(i), box.middle(site.input(i)), total > 0 ? error * blame[i] / total : 0);
            }
        }
    }

    /** Returns the side of the network on which the point is, with 1 for above. */
    private int start(int output, double[] point) {
        for (int j = 0; j < touches.length; j++) {
            touches[j] = pass.sum(j);
        }
        return point[site.output(output)] > pass.output(output) ? 1 : -1;
    }

    /** Leaves the plane's slopes in the factors of the inputs, and returns its constant. */
    private double substitute(int output, int side) {
        Arrays.fill(factors, 0);
        factors[net.inputs() + net.neuronOfOutput(output)] = 1;
        double constant = 0;
        double size = 0;
        for (int j = net.neurons() - 1; j >= 0; j--) {
            double factor = factors[net.inputs() + j];
            Neuron neuron = net.neuron(j);
            slopes[j] = 0;
            offsets[j] = 0;
            if (factor != 0) {
                int own = factor * side > 0 ? 1 : -1;
                double lower = bounds.sumLower(j);
                double upper = bounds.sumUpper(j);
                slopes[j] =
                        neuron.transfer.envelopeSlope(own, Math.max(lower, Math.min(upper, touches[j])), lower, upper);
                offsets[j] = neuron.transfer.offset(own, slopes[j], lower, upper);
                constant += factor * (offsets[j] + slopes[j] * neuron.bias);
                size += Math.abs(factor * slopes[j] * neuron.bias);
                neuron.spread(factor * slopes[j], factors);
            }
        }
        return constant + side * Transfer.SAFETY * size;
    }

    /** Passes the point forward along the lines, and returns the plane's height there. */
    private double follow(int output, double[] point) {
        for (int i = 0; i < net.inputs(); i++) {
            values[i] = point[site.input(i)];
        }
        for (int j = 0; j < net.neurons(); j++) {
            touches[j] = net.neuron(j).sumAt(values);
            values[net.inputs() + j] = slopes[j] * touches[j] + offsets[j];
        }
        return values[net.inputs() + net.neuronOfOutput(output)];
    }
}
