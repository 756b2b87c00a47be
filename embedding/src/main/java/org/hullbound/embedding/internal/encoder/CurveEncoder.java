package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.net.Curve;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * A network of one input, convex or not, as a piecewise linear curve. Cuts are edges of the curve's convex hull over
 * the box, bounds pass exactly both ways between input and output, and splits fall on kinks, so the search is finite.
 */
public final class CurveEncoder implements NetworkEncoder {
    private final SurrogateEncoder forTooManyPieces = new LinearBoundEncoder();

    @Override
    public String name() {
        return "curve";
    }

    @Override
    public String description() {
        return "Any network of one input, as the convex hull of its piecewise linear curve";
    }

    @Override
    public Optional<String> whyUnfit(Predictor network) {
        return network.inputCount() == 1 ? Optional.empty() : Optional.of("it has more than one input");
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        if (request.purpose() != Purpose.SEARCH || !request.hasBoundedInputs() || net.inputs() > 1) {
            return Optional.empty();
        }
        return Optional.of(new Offer(Coverage.GRAPH, Offer.HULL, "with one input, it is a piecewise linear curve"));
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        int x = site.input(0);
        return Curve.of(ReluNet.of(site), formulation.lower(x), formulation.upper(x))
                .<Encoding>map(curve -> new CurveEncoding(site, curve))
                .orElseGet(() -> forTooManyPieces.encode(site, formulation));
    }
}
