package org.hullbound.api.encoder;

import java.util.Optional;
import org.hullbound.api.Plugin;
import org.hullbound.api.network.Network;

/**
 * Writes {@code y = f(x)}, or a relaxation of it, in linear terms. Found by {@link java.util.ServiceLoader}. Several
 * encoders may serve one surrogate. The one rule: nothing may cut off a point of the predictor's graph inside the box.
 */
public interface SurrogateEncoder extends Plugin {
    /** Why it cannot encode this network, or empty where it can. */
    default Optional<String> whyRefused(Network network) {
        return Optional.empty();
    }

    /** Why it cannot encode this surrogate, or empty where it can. By default it takes networks only. */
    default Optional<String> whyRefused(Site site) {
        return site.predictor().asNetwork().map(this::whyRefused).orElse(Optional.of("it is not a network"));
    }

    /**
     * Bids for a surrogate. It is asked about every one, of any kind, and must make no offer for one that it refuses.
     * An encoder that makes no offer, as by default, is used only where the options name it.
     */
    default Optional<Offer> offer(Request request) {
        return Optional.empty();
    }

    /** Whether every input must have finite bounds. */
    default boolean needsBounds() {
        return true;
    }

    /**
     * Adds columns and rows for the formulation's present box. A search calls this once for each thread, and must get
     * the same columns and rows each time.
     *
     * @return what follows the search from there, or {@link Encoding#STATIC}
     */
    Encoding encode(Site site, Formulation formulation);
}
