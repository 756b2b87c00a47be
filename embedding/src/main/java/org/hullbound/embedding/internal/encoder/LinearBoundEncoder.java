package org.hullbound.embedding.internal.encoder;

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
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.embedding.internal.net.BackSubstitution;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Any network, with no hidden columns: planes above and below it over the box, which meet as the inputs are split. */
public final class LinearBoundEncoder implements NetworkEncoder {
    private static final int MAX_INPUTS = 6;

    @Override
    public String name() {
        return "linear-bounds";
    }

    @Override
    public String description() {
        return "Any network, between planes that are propagated through its layers; lists no corners";
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs()) {
            return Optional.empty();
        }
        // Halving every input takes 2^n nodes, and pays once that is fewer than there are neurons to decide.
        boolean suits =
                net.inputs() <= MAX_INPUTS && net.neurons() > 1 << net.inputs() && !ConvexEncoder.takesShapes(net);
        return Optional.of(
                suits
                        ? new Offer(
                                Coverage.GRAPH, Offer.SUITED, "it has few inputs for its neurons, so inputs are split")
                        : new Offer(Coverage.GRAPH, Offer.LAST_RESORT, "planes bound any network"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return new Planes(site);
    }

    private static final class Planes implements Encoding {
        private final Site site;
        private final ReluNet net;
        private final SumBounds bounds;
        private final Pass pass;
        private final BackSubstitution substitution;
        private final Plane plane;
        private final double[] blame;

        Planes(Site site) {
            this.site = site;
            this.net = ReluNet.of(site);
            this.bounds = new SumBounds(net, site.inputs());
            this.pass = new Pass(net);
            this.substitution = new BackSubstitution(net);
            this.plane = new Plane(site);
            this.blame = new double[net.inputs()];
        }

        @Override
        public void separate(Box box, double[] point, CutSink cuts) {
            pass.forward(site, point);
            for (int o = 0; o < net.outputs(); o++) {
                plane.offer(o, findPlane(o, box, point), point, cuts);
            }
        }

        /** Shares each neuron's error among the inputs, by how much of the neuron's range each accounts for. */
        @Override
        public void suggestSplits(Box box, double[] point, SplitSink splits) {
            pass.forward(site, point);
            for (int o = 0; o < net.outputs(); o++) {
                findPlane(o, box, point);
                Arrays.fill(blame, 0);
                double total = 0;
                for (int j = 0; j < net.neurons(); j++) {
                    total += substitution.error(j) > 0 ? blameNeuron(j, box) : 0;
                }
                double error = Math.abs(point[site.output(o)] - pass.output(o));
                for (int i = 0; i < blame.length; i++) {
                    int column = site.input(i);
                    splits.suggest(
                            column, SplitPoints.between(box, column, point), total > 0 ? error * blame[i] / total : 0);
                }
            }
        }

        private double blameNeuron(int neuron, Box box) {
            double range = 0;
            for (int i = 0; i < blame.length; i++) {
                range += bounds.sensitivity(neuron, i) * box.width(site.input(i));
            }
            for (int i = 0; i < blame.length && range > 0; i++) {
                blame[i] +=
                        substitution.error(neuron) * bounds.sensitivity(neuron, i) * box.width(site.input(i)) / range;
            }
            return substitution.error(neuron);
        }

        /** Finds the plane on the side of the network where the point is, and returns that side. */
        private int findPlane(int output, Box box, double[] point) {
            int side = point[site.output(output)] > pass.output(output) ? 1 : -1;
            substitution.bound(output, side, bounds.update(box), pass, plane);
            return side;
        }
    }
}
