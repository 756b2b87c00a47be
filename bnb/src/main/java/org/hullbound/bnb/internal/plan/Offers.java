package org.hullbound.bnb.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.bnb.internal.program.Embedding;

/** What all encoders have offered for one site. */
public final class Offers {
    /** One that is switched off still serves where no other can, and so ranks below all that are on. */
    record Bid(SurrogateEncoder encoder, Offer offer, boolean isOn) {
        int rank() {
            return isOn ? offer.merit() : offer.merit() - Offer.BEST - 1;
        }
    }

    private final Request request;
    private final List<Bid> bids;

    Offers(Request request, List<Bid> bids) {
        this.request = request;
        this.bids = bids;
    }

    /** The highest merit of any offer that is on, and that could be the decisive one. */
    public int highestMerit() {
        return bids.stream()
                .filter(bid -> bid.offer().coverage() != Coverage.SUPPLEMENT)
                .mapToInt(Bid::rank)
                .max()
                .orElse(0);
    }

    /** The best way to cover all that matters, with every supplement. Empty where the offers do not add up to that. */
    public Optional<Embedding> best() {
        Optional<Bid> easy = bestFor(Coverage.EASY_SIDE);
        List<List<Bid>> covers = new ArrayList<>();
        bestFor(Coverage.GRAPH).ifPresent(whole -> covers.add(List.of(whole)));
        if (request.isEpigraphExact()) {
            easy.ifPresent(alone -> covers.add(List.of(alone)));
        } else {
            easy.ifPresent(one -> bestFor(Coverage.HARD_SIDE).ifPresent(other -> covers.add(List.of(one, other))));
        }
        return covers.stream().max(Comparator.comparingInt(Offers::rank)).map(this::withSupplements);
    }

    /** The best offer for each of these, if all have one. */
    public Optional<Embedding> covering(Coverage... parts) {
        List<Bid> chosen =
                Arrays.stream(parts).flatMap(part -> bestFor(part).stream()).toList();
        return chosen.size() == parts.length ? Optional.of(embedding(chosen, last(chosen))) : Optional.empty();
    }

    /** Of equals, the first, which is the one that was installed first. */
    private Optional<Bid> bestFor(Coverage coverage) {
        return bids.stream().filter(bid -> bid.offer().coverage() == coverage).max(Comparator.comparingInt(Bid::rank));
    }

    /** A pair is as good as its hard side, since that is where the search spends its time. */
    private static int rank(List<Bid> cover) {
        return cover.get(0).isOn() ? last(cover).rank() : cover.get(0).rank();
    }

    private Embedding withSupplements(List<Bid> cover) {
        Stream<Bid> supplements =
                bids.stream().filter(bid -> bid.isOn() && bid.offer().coverage() == Coverage.SUPPLEMENT);
        return embedding(Stream.concat(cover.stream(), supplements).toList(), last(cover));
    }

    private Embedding embedding(List<Bid> chosen, Bid decisive) {
        return new Embedding(
                request.site(),
                chosen.stream().map(Bid::encoder).toList(),
                decisive.offer().reason());
    }

    private static Bid last(List<Bid> cover) {
        return cover.get(cover.size() - 1);
    }
}
