package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.net.ReluNet;

/** An encoder that works on compiled networks, and so never needs one turned back into a {@link Network}. */
interface NetworkEncoder extends SurrogateEncoder {
    /** Why it cannot encode this network, compiled or not. */
    default Optional<String> whyUnfit(Predictor network) {
        return Optional.empty();
    }

    /** Its offer for a network. */
    Optional<Offer> offer(Request request, ReluNet net);

    @Override
    default Optional<String> whyRefused(Network network) {
        return whyUnfit(network);
    }

    @Override
    default Optional<String> whyRefused(Site site) {
        return ReluNet.takes(site.predictor()) ? whyUnfit(site.predictor()) : Optional.of("it is not a network");
    }

    @Override
    default Optional<Offer> offer(Request request) {
        return ReluNet.takes(request.site().predictor())
                ? offer(request, ReluNet.of(request.site()))
                : Optional.empty();
    }
}
