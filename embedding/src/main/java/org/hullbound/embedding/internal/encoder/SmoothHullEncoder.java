package org.hullbound.embedding.internal.encoder;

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
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.embedding.internal.analysis.TiedInputs;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.smooth.SmoothEncoder;
import org.hullbound.embedding.internal.smooth.SmoothPass;

/** The convex hull of a smooth ICNN's graph over the box: tangents on the easy side, and facets on the hard one. */
public final class SmoothHullEncoder implements SmoothEncoder {
    private static final int MAX_INPUTS = 16;

    /** Multiplications for all corners of one box: a few tenths of a second. */
    private static final long MAX_CORNER_WORK = 300_000_000L;

    @Override
    public String name() {
        return "smooth-hull";
    }

    @Override
    public String description() {
        return "A smooth convex or concave network, between its tangents and the facets of its envelope over the box";
    }

    @Override
    public Optional<String> whyRefused(Site site) {
        if (!(site.predictor() instanceof SmoothNetwork network)) {
            return NOT_SMOOTH;
        }
        if (!ConvexEncoder.takesShapes(network)) {
            return Optional.of("it is neither convex nor concave");
        }
        // An exponential at a far corner can overflow.
        return network.activations().containsValue(Activation.EXP)
                ? Optional.of("it has exponentials")
                : ConvexEncoder.whyNoCorners(network, MAX_INPUTS);
    }

    @Override
    public Optional<Offer> offerFor(Request request) {
        Site site = request.site();
        int inputs = site.inputCount();
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs()) {
            return Optional.empty();
        }
        // Tangents take more rounds with each input, and where equations tie the inputs, corners say little.
        boolean suits = inputs <= TiedInputs.FEW
                || (!request.isEpigraphExact()
                        && new SmoothPass(site).work() << inputs <= MAX_CORNER_WORK
                        && !TiedInputs.in(site, request.box(), request::isInteger, request::rowsOf));
        return suits && site.predictor().size() > inputs
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.HULL, "it is convex or concave, and has few corners"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        SmoothPass pass = new SmoothPass(site);
        Encoding facets = new FacetEncoding(site, site.predictor(), pass, box -> pass);
        Plane tangent = new Plane(site);
        return new Encoding() {
            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                pass.forward(point);
                for (int o = 0; o < site.outputCount(); o++) {
                    int sign = pass.output(o) > point[site.output(o)] ? 1 : -1;
                    if (site.predictor().shape(o).times(sign).isConvex()) {
                        pass.tangent(o, tangent);
                        tangent.offer(o, -sign, point, cut -> cuts.addGlobal(cut));
                    }
                }
                facets.separate(box, point, cuts);
            }

            @Override
            public void suggestSplits(Box box, double[] point, SplitSink splits) {
                facets.suggestSplits(box, point, splits);
            }
        };
    }
}
