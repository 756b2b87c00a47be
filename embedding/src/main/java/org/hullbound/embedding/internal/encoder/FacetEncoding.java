package org.hullbound.embedding.internal.encoder;

import java.util.function.Function;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.CubeEnvelope;
import org.hullbound.embedding.internal.net.CubePoints;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.Sampler;
import org.hullbound.embedding.internal.net.SumBounds;

/** Facets of one site's envelope, and the splits that lower them most. */
final class FacetEncoding implements Encoding {
    /** Past this many inputs, a box's corners serve until the search has cut it to this share of its volume. */
    private static final int CHEAP_INPUTS = 13;

    private static final double REUSED_VOLUME = 0.3;

    private final Site site;
    private final Predictor net;
    private final int n;
    private final InputBox inputs;
    private final Sampler batch;
    private final Function<Box, Sampler> manyCorners;
    private final CubePoints points;
    private final CubeEnvelope envelope;
    private final Plane facet;
    private final double[][] cornerValues;
    private final double[][] movedValues;
    private final double[] unitPoint;
    private final double[] slopes;
    private final double[] blame;

    /** The output and the floor that {@link #points} is for. */
    private int pointsOutput;

    private double pointsFloor;

    /** The function gives a sampler that is right within one box, and is asked only where the corners are many. */
    FacetEncoding(Site site, Predictor net, Sampler batch, Function<Box, Sampler> manyCorners) {
        this.site = site;
        this.net = net;
        this.n = net.inputCount();
        this.inputs = new InputBox(site.inputs());
        this.batch = batch;
        this.manyCorners = manyCorners;
        this.points = new CubePoints(net, inputs, batch);
        this.envelope = new CubeEnvelope(points);
        this.facet = new Plane(site);
        this.cornerValues = new double[net.outputCount()][1 << n];
        this.movedValues = new double[net.outputCount()][(n + 1) * (n + 1)];
        this.unitPoint = new double[n];
        this.slopes = new double[n];
        this.blame = new double[n];
    }

    /** For a piecewise linear network. With many corners, it pays to first remove the neurons that a box decides. */
    static FacetEncoding of(Site site) {
        ReluNet net = ReluNet.of(site);
        int n = net.inputs();
        return new FacetEncoding(
                site,
                net,
                new Batch(net, Math.max(1 << n, (n + 1) * (n + 1))),
                box -> new Batch(new SumBounds(net, site.inputs()).update(box).withoutStableNeurons(), 1 << n));
    }

    @Override
    public void separate(Box box, double[] point, CutSink cuts) {
        double[] exact = net.evaluate(site.inputsAt(point));
        for (int o = 0; o < net.outputCount(); o++) {
            if (excess(o, point, exact) > 0) {
                findFacet(o, box, point);
                int sign = orientation(o);
                double constant = envelope.facet(n);
                for (int i = 0; i < n; i++) {
                    boolean fixed = inputs.width(i) == 0;
                    slopes[i] = fixed ? 0 : sign * envelope.facet(i) / inputs.width(i);
                    constant += fixed ? Math.min(envelope.facet(i), 0) : -sign * slopes[i] * inputs.lower(i);
                }
                facet.set(slopes, sign * constant);
                facet.offer(o, sign, point, cuts);
            }
        }
    }

    @Override
    public void suggestSplits(Box box, double[] point, SplitSink splits) {
        double[] exact = net.evaluate(site.inputsAt(point));
        for (int o = 0; o < net.outputCount(); o++) {
            double excess = Math.max(excess(o, point, exact), 0);
            if (excess > 0) {
                blameInputs(o, box, point);
            }
            for (int i = 0; i < n; i++) {
                int column = site.input(i);
                splits.suggest(column, SplitPoints.between(box, column, point), excess * blame[i]);
            }
        }
    }

    /** Blames an input for the overestimate that goes when the points under the facet move to the LP point along it. */
    private void blameInputs(int output, Box box, double[] point) {
        findFacet(output, box, point);
        int count = n + 1;
        batch.evaluate(
                count * count,
                (p, i) -> i == p / count
                        ? point[site.input(i)]
                        : inputs.at(points.coordinate(envelope.support(p % count), i), i),
                movedValues);
        double[] values = movedValues[output];
        double total = 0;
        for (int i = 0; i < n; i++) {
            double drop = 0;
            for (int r = 0; r < count; r++) {
                drop += envelope.weight(r) * orientation(output) * (values[n * count + r] - values[i * count + r]);
            }
            blame[i] = Math.max(drop, 0);
            total += blame[i];
        }
        for (int i = 0; i < n; i++) {
            blame[i] = total > 0 ? blame[i] / total : 1.0 / n;
        }
    }

    /** How far the point is on the hard side of the network's outputs there. */
    private double excess(int output, double[] point, double[] exact) {
        return orientation(output) * (point[site.output(output)] - exact[output]);
    }

    private int orientation(int output) {
        return net.shape(output).isConvex() ? 1 : -1;
    }

    private void findFacet(int output, Box box, double[] point) {
        int sign = orientation(output);
        double floor = sign > 0 ? box.lower(site.output(output)) : -box.upper(site.output(output));
        // Facets for a larger box still hold, and with many corners that beats listing them again.
        boolean moved = !(n > CHEAP_INPUTS && inputs.covers(box, REUSED_VOLUME)) && inputs.update(box);
        if (moved) {
            Sampler lister = n > CHEAP_INPUTS ? manyCorners.apply(box) : batch;
            lister.evaluateCorners(inputs, cornerValues);
        }
        if (moved || output != pointsOutput || floor != pointsFloor) {
            points.update(output, sign, cornerValues[output], floor);
            pointsOutput = output;
            pointsFloor = floor;
        }
        for (int i = 0; i < n; i++) {
            int column = site.input(i);
            unitPoint[i] =
                    inputs.width(i) > 0 ? (box.clamp(column, point[column]) - inputs.lower(i)) / inputs.width(i) : 0;
        }
        envelope.solve(unitPoint);
    }
}
