package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;

/**
 * An encoder that has replaced another of its name. Where it makes no offer of its own, it takes over the other's, so
 * that it serves wherever that one did.
 */
public record Successor(SurrogateEncoder encoder, SurrogateEncoder replaced) implements SurrogateEncoder {
    @Override
    public String name() {
        return encoder.name();
    }

    @Override
    public String description() {
        return encoder.description();
    }

    @Override
    public Optional<String> whyRefused(Site site) {
        return encoder.whyRefused(site);
    }

    @Override
    public Optional<Offer> offer(Request request) {
        return encoder.offer(request).or(() -> replaced.offer(request));
    }

    @Override
    public boolean needsBounds() {
        return encoder.needsBounds();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return encoder.encode(site, formulation);
    }
}
