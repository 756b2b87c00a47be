package org.hullbound.embedding.internal;

import java.util.Optional;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Network;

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
        return new FacetEncoding(site);
    }
}
