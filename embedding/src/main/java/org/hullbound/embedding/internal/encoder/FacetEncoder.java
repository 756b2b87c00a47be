package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.analysis.TiedInputs;
import org.hullbound.embedding.internal.net.ReluNet;

/** The hard side of a convex network with no weight columns: the facet of the concave envelope above each point. */
public final class FacetEncoder implements ConvexEncoder {
    private static final int MAX_INPUTS = 20;

    /** Multiplications for all corners of one box: a few tenths of a second. */
    private static final long MAX_CORNER_WORK = 3_000_000_000L;

    @Override
    public String name() {
        return "facets";
    }

    @Override
    public String description() {
        return "The hard side of a convex or concave network, as facets of its envelope over the box";
    }

    @Override
    public Optional<String> whyUnfit(Predictor network) {
        return ConvexEncoder.whyNoCorners(network, MAX_INPUTS);
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs() || net.inputs() > MAX_INPUTS) {
            return Optional.empty();
        }
        // Where equations tie the inputs, the corners of their box say little about the points that are feasible.
        boolean cornersTell = net.inputs() <= TiedInputs.FEW
                || (net.weightCount() << net.inputs() <= MAX_CORNER_WORK
                        && !TiedInputs.in(request.site(), request.box(), request::isInteger, request::rowsOf));
        // With few neurons to an input, deciding them all is the shorter search.
        boolean suits = cornersTell && net.neurons() > 2 * net.inputs();
        return suits
                ? Optional.of(new Offer(Coverage.HARD_SIDE, Offer.SUITED, "its corners are few enough to list"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return FacetEncoding.of(site);
    }
}
