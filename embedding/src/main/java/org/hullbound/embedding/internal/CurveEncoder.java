package org.hullbound.embedding.internal;

import java.util.Optional;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.network.Network;
import org.hullbound.embedding.internal.net.Curve;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * A network of one input, convex or not, as a piecewise linear curve. Cuts are edges of the curve's convex hull over
 * the box, bounds pass exactly both ways between input and output, and splits fall on kinks, so the search is finite.
 */
public final class CurveEncoder implements SurrogateEncoder {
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
    public Optional<String> whyRefused(Network network) {
        return network.inputCount() == 1 ? Optional.empty() : Optional.of("it has more than one input");
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        int x = site.input(0);
        return Curve.of(ReluNet.of(site.network()), formulation.lower(x), formulation.upper(x))
                .<Encoding>map(curve -> new CurveEncoding(site, curve))
                .orElseGet(() -> forTooManyPieces.encode(site, formulation));
    }
}
