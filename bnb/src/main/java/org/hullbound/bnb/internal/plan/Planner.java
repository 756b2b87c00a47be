package org.hullbound.bnb.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.program.Embedding;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.embedding.internal.analysis.Pressures;
import org.hullbound.embedding.internal.analysis.Sides;
import org.hullbound.embedding.internal.net.ReluNet;

/** Chooses each surrogate's encoders from the offers of all that are installed. It knows none of them by name. */
public final class Planner {
    private final SolveContext context;
    private final List<SurrogateEncoder> installed;
    private final List<SurrogateEncoder> named;

    /** The named encoders take the place of any offer, for each surrogate that they all accept. */
    public Planner(SolveContext context, List<SurrogateEncoder> installed, List<SurrogateEncoder> named) {
        this.context = context;
        this.installed = installed;
        this.named = named;
    }

    public Offers offers(Purpose purpose, Site site, Sides sides, LinearProgram program) {
        Request request = new SiteRequest(purpose, site, sides, program);
        return new Offers(
                request,
                installed.stream()
                        // An encoder for networks need not expect another kind.
                        .filter(encoder -> ReluNet.takes(site.predictor())
                                || encoder.whyRefused(site).isEmpty())
                        .flatMap(encoder -> encoder.offer(request).stream()
                                // A published method says for itself what it cannot take, and only once that matters.
                                .filter(offer -> purpose == Purpose.BASELINE
                                        || encoder.whyRefused(site).isEmpty())
                                .map(offer -> new Offers.Bid(encoder, offer, context.isOn(encoder.name()))))
                        .toList());
    }

    /** The named encoders, where there are any and they accept the site. */
    public Optional<Embedding> named(Site site) {
        Embedding embedding = new Embedding(site, named, "the options ask for that");
        Optional<String> refusal = embedding.whyRefused();
        refusal.ifPresent(reason ->
                context.warn("Surrogate '" + site.name() + "' keeps the method's own encoders: " + reason + "."));
        return named.isEmpty() || refusal.isPresent() ? Optional.empty() : Optional.of(embedding);
    }

    /** For the search. Where an input has no bound, the easy side alone is tried, since that may turn out to be enough. */
    public Plan forSearch(LinearProgram program, List<Site> sites, Pressures pressures) {
        List<Embedding> embeddings = new ArrayList<>();
        for (Site site : sites) {
            context.checkLimits();
            Embedding embedding = named(site).orElseGet(() -> {
                Offers offers = offers(Purpose.SEARCH, site, pressures.on(site), program);
                return offers.best()
                        .or(() -> program.isBounded(site.inputs())
                                ? Optional.empty()
                                : offers.covering(Coverage.EASY_SIDE))
                        .orElseThrow(() -> {
                            program.requireBounds(site);
                            return noOffer(site);
                        });
            });
            if (embedding.needsBounds()) {
                program.requireBounds(site);
            }
            warnOfSwitchedOff(embedding);
            embeddings.add(embedding);
        }
        return new Plan(program, embeddings);
    }

    public static InvalidInputException noOffer(Site site) {
        return new InvalidInputException(
                "No encoder offers to take surrogate '" + site.name() + "' for this method.",
                "Use method auto, or add the jar of an encoder for its kind of predictor.");
    }

    private void warnOfSwitchedOff(Embedding embedding) {
        embedding.encoders().stream()
                .filter(encoder -> !context.isOn(encoder.name()))
                .forEach(encoder -> context.warn(
                        "Encoder '" + encoder.name() + "' is switched off, and was used where no other could serve."));
    }
}
