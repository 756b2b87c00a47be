package org.hullbound.embedding.internal.smooth;

import java.util.Optional;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.SmoothNetwork;

/** An encoder for smooth networks only. */
public interface SmoothEncoder extends SurrogateEncoder {
    Optional<String> NOT_SMOOTH = Optional.of("it is not a smooth network");

    /** Its offer for a site that it does not refuse. */
    Optional<Offer> offerFor(Request request);

    @Override
    default Optional<String> whyRefused(Network network) {
        return NOT_SMOOTH;
    }

    @Override
    default Optional<String> whyRefused(Site site) {
        return site.predictor() instanceof SmoothNetwork ? Optional.empty() : NOT_SMOOTH;
    }

    @Override
    default Optional<Offer> offer(Request request) {
        return whyRefused(request.site()).isEmpty() ? offerFor(request) : Optional.empty();
    }
}
