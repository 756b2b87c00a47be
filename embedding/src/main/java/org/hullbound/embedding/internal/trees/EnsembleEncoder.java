package org.hullbound.embedding.internal.trees;

import java.util.Optional;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.TreeEnsemble;

/** An encoder for tree ensembles only. */
interface EnsembleEncoder extends SurrogateEncoder {
    String REFUSAL = "it is not a tree ensemble";

    /** As {@link #offer}, for a site that is known to hold an ensemble. */
    Optional<Offer> offerForEnsemble(Request request);

    @Override
    default Optional<String> whyRefused(Network network) {
        return Optional.of(REFUSAL);
    }

    @Override
    default Optional<String> whyRefused(Site site) {
        return site.predictor() instanceof TreeEnsemble ? Optional.empty() : Optional.of(REFUSAL);
    }

    @Override
    default Optional<Offer> offer(Request request) {
        return whyRefused(request.site()).isEmpty() ? offerForEnsemble(request) : Optional.empty();
    }
}
