package org.hullbound.embedding.internal.trees;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;

/** A tree ensemble in the search: weights on its leaves, tied to its thresholds by cuts, bounds and splits. */
public final class LeafEncoder implements EnsembleEncoder {
    @Override
    public String name() {
        return "leaves";
    }

    @Override
    public String description() {
        return "A tree ensemble by weights on its leaves, with cuts, leaf-wise bounds and splits on thresholds";
    }

    @Override
    public Optional<Offer> offerForEnsemble(Request request) {
        return request.purpose() == Purpose.SEARCH && request.hasBoundedInputs()
                ? Optional.of(new Offer(Coverage.GRAPH, Offer.GENERAL, "it is a tree ensemble"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        LiftedEnsemble lifted = LiftedEnsemble.forSearch(site, formulation);
        for (int axis = 0; axis < lifted.grid.size(); axis++) {
            ImpliedBounds.addRows(lifted, formulation, axis);
        }
        LeafPropagator propagator = new LeafPropagator(lifted);
        SpanCuts spanCuts = new SpanCuts(lifted);
        ThresholdSplits thresholdSplits = new ThresholdSplits(lifted);
        return new Encoding() {
            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                propagator.separateBounds(box, point, cuts);
                spanCuts.separate(point, cuts);
            }

            @Override
            public void propagate(ShrinkingBox box) {
                propagator.propagate(box);
            }

            @Override
            public void suggestSplits(Box box, double[] point, SplitSink splits) {
                thresholdSplits.suggest(box, point, splits);
            }
        };
    }
}
