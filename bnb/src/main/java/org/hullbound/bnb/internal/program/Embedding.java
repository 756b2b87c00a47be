package org.hullbound.bnb.internal.program;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;

/** A site, with the encoders that together stand in for its network. */
public record Embedding(Site site, List<SurrogateEncoder> encoders) {
    public Embedding {
        encoders = List.copyOf(encoders);
    }

    /** Why one of the encoders cannot take the network, or empty where all can. */
    public Optional<String> whyRefused() {
        return encoders.stream()
                .flatMap(encoder -> encoder.whyRefused(site.network()).stream())
                .findFirst();
    }

    public boolean needsBounds() {
        return encoders.stream().anyMatch(SurrogateEncoder::needsBounds);
    }
}
