package org.hullbound.embedding.internal.encoder;

import java.util.Optional;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Bounds a network's outputs from the bounds of its inputs, which carries bounds down a chain of surrogates. */
public final class IntervalEncoder implements NetworkEncoder {
    @Override
    public String name() {
        return "intervals";
    }

    @Override
    public String description() {
        return "Bounds on the outputs of any network, from the bounds on its inputs";
    }

    @Override
    public boolean needsBounds() {
        return false;
    }

    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        return request.purpose() == Purpose.BOUNDS
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.GENERAL, "intervals bound any network"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        SumBounds bounds = new SumBounds(ReluNet.of(site), site.inputs());
        return new Encoding() {
            @Override
            public void propagate(ShrinkingBox box) {
                bounds.update(box).restrictOutputs(site, box);
            }
        };
    }
}
