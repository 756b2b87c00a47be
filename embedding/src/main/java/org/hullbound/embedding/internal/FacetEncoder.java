package org.hullbound.embedding.internal;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.network.Network;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.CubeEnvelope;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;

/** The hard side of a convex network with no weight columns: the facet of the concave envelope above each point. */
public final class FacetEncoder implements ConvexEncoder {
    private static final int MAX_INPUTS = 20;

    @Override
    public String name() {
        return "facets";
    }

    @Override
    public String description() {
        return "The hard side of a convex or concave network, as facets of its envelope over the box";
    }

    @Override
    public Optional<String> whyRefused(Network network) {
        return ConvexEncoder.whyNoCorners(network, MAX_INPUTS);
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return new Facets(site);
    }

    private static final class Facets implements Encoding {
        private final Site site;
        private final ReluNet net;
        private final int n;
        private final InputBox inputs;
        private final Pass pass;
        private final Batch batch;
        private final CubeEnvelope envelope;
        private final Plane facet;
        private final double[][] cornerValues;
        private final double[][] movedValues;
        private final double[] unitPoint;
        private final double[] slopes;

        Facets(Site site) {
            this.site = site;
            this.net = ReluNet.of(site.network());
            this.n = net.inputs();
            this.inputs = new InputBox(site.inputs());
            this.pass = new Pass(net);
            this.batch = new Batch(net, Math.max(1 << n, n * (n + 1)));
            this.envelope = new CubeEnvelope(n);
            this.facet = new Plane(site);
            this.cornerValues = new double[net.outputs()][1 << n];
            this.movedValues = new double[net.outputs()][n * (n + 1)];
            this.unitPoint = new double[n];
            this.slopes = new double[n];
        }

        @Override
        public void separate(Box box, double[] point, CutSink cuts) {
            pass.forward(site, point);
            for (int o = 0; o < net.outputs(); o++) {
                if (excess(o, point) > 0) {
                    findFacet(o, box, point);
                    int sign = net.orientation(o);
                    double constant = sign * envelope.facet(n);
                    for (int i = 0; i < n; i++) {
                        slopes[i] = inputs.width(i) > 0 ? sign * envelope.facet(i) / inputs.width(i) : 0;
                        constant -= slopes[i] * inputs.lower(i);
                    }
                    // An input of no width has no slope, so what the facet gave it goes to the constant.
                    for (int i = 0; i < n; i++) {
                        constant += inputs.width(i) > 0 ? 0 : sign * Math.max(envelope.facet(i), 0);
                    }
                    facet.set(slopes, constant);
                    facet.offer(o, sign, point, cuts);
                }
            }
        }

        /** Blames an input for the overestimate that goes when the facet's corners move to the point along it. */
        @Override
        public void suggestSplits(Box box, double[] point, SplitSink splits) {
            pass.forward(site, point);
            for (int o = 0; o < net.outputs(); o++) {
                double excess = excess(o, point);
                if (excess > 0) {
                    blameInputs(o, box, point);
                }
                for (int i = 0; i < n; i++) {
                    int column = site.input(i);
                    splits.suggest(
                            column, SplitPoints.between(box, column, point), excess > 0 ? excess * slopes[i] : 0);
                }
            }
        }

        /** Leaves each input's share of the blame in {@code slopes}. */
        private void blameInputs(int output, Box box, double[] point) {
            findFacet(output, box, point);
            batch.evaluate(
                    n * (n + 1),
                    (p, i) ->
                            i == p / (n + 1) ? point[site.input(i)] : inputs.atCorner(envelope.corner(p % (n + 1)), i),
                    movedValues);
            double total = 0;
            for (int i = 0; i < n; i++) {
                double drop = 0;
                for (int r = 0; r <= n; r++) {
                    double fall = cornerValues[output][envelope.corner(r)] - movedValues[output][i * (n + 1) + r];
                    drop += envelope.weight(r) * net.orientation(output) * fall;
                }
                slopes[i] = Math.max(drop, 0);
                total += slopes[i];
            }
            for (int i = 0; i < n; i++) {
                slopes[i] = total > 0 ? slopes[i] / total : 1.0 / n;
            }
        }

        /** How far the point is on the hard side. Needs a forward pass. */
        private double excess(int output, double[] point) {
            return net.orientation(output) * (point[site.output(output)] - pass.output(output));
        }

        private void findFacet(int output, Box box, double[] point) {
            if (inputs.update(box)) {
                batch.evaluate(1 << n, inputs::atCorner, cornerValues);
            }
            for (int i = 0; i < n; i++) {
                int column = site.input(i);
                unitPoint[i] = inputs.width(i) > 0
                        ? (box.clamp(column, point[column]) - inputs.lower(i)) / inputs.width(i)
                        : 0.5;
            }
            envelope.solve(cornerValues[output], net.orientation(output), unitPoint);
        }
    }
}
