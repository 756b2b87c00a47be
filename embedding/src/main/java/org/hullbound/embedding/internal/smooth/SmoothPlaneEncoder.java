package org.hullbound.embedding.internal.smooth;

import java.util.Arrays;
import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;

/** Any smooth network, with no hidden columns: planes above and below it, which meet as the inputs are split. */
public final class SmoothPlaneEncoder implements SmoothEncoder {
    /** An LP with this few neurons is as quick as their planes, and tighter. */
    private static final int FEW_NEURONS = 8;

    @Override
    public String name() {
        return "smooth-planes";
    }

    @Override
    public String description() {
        return "Any smooth network, between planes that are propagated through its layers";
    }

    @Override
    public Optional<Offer> offerFor(Request request) {
        long inputs = Arrays.stream(request.site().inputs())
                .distinct()
                .filter(column -> request.box().width(column) > 0)
                .count();
        // Each input makes for more boxes, and each neuron for a slower LP. Trained networks break even near the
        // square.
        boolean suits = request.site().predictor().size() > Math.max(FEW_NEURONS, inputs * inputs);
        return request.purpose() == Purpose.SEARCH && request.hasBoundedInputs() && suits
                ? Optional.of(new Offer(
                        Coverage.GRAPH, Offer.SUITED, "it has few inputs for its neurons, so inputs are split"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        return new SmoothPlanes(site);
    }
}
