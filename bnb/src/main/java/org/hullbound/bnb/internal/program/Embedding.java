package org.hullbound.bnb.internal.program;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;

/**
 * A site, with the encoders that together stand in for its predictor.
 *
 * @param site the site
 * @param encoders the encoders
 * @param reason why these, as a clause
 */
public record Embedding(Site site, List<SurrogateEncoder> encoders, String reason) {
    public Embedding {
        encoders = List.copyOf(encoders);
    }

    /** Why one of the encoders cannot take the predictor, or empty where all can. */
    public Optional<String> whyRefused() {
        return encoders.stream()
                .flatMap(encoder -> encoder.whyRefused(site).stream())
                .findFirst();
    }

    public boolean needsBounds() {
        return encoders.stream().anyMatch(SurrogateEncoder::needsBounds);
    }
}
