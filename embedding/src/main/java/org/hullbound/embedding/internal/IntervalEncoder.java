package org.hullbound.embedding.internal;

import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Bounds a network's outputs from the bounds of its inputs, which carries bounds down a chain of surrogates. */
public final class IntervalEncoder implements SurrogateEncoder {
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
    public Encoding encode(Site site, Formulation formulation) {
        SumBounds bounds = new SumBounds(ReluNet.of(site.network()), site.inputs());
        return new Encoding() {
            @Override
            public void propagate(ShrinkingBox box) {
                bounds.update(box).restrictOutputs(site, box);
            }
        };
    }
}
