package org.hullbound.embedding.internal.smooth;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;

/** Bounds a smooth network's outputs from the bounds of its inputs. */
public final class SmoothIntervalEncoder implements SmoothEncoder {
    @Override
    public String name() {
        return "smooth-intervals";
    }

    @Override
    public String description() {
        return "Bounds on the outputs of a smooth network, from the bounds on its inputs";
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Optional<Offer> offerFor(Request request) {
        return request.purpose() == Purpose.BOUNDS
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.GENERAL, "intervals bound any smooth network"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        SmoothBounds bounds = new SmoothBounds(SmoothNet.of(site), site);
        return new Encoding() {
            @Override
            public void propagate(ShrinkingBox box) {
                bounds.update(box).restrictOutputs(box);
            }
        };
    }
}
