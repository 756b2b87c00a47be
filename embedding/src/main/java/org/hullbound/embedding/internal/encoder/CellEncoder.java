package org.hullbound.embedding.internal.encoder;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Purpose;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.fold.CellStore;
import org.hullbound.embedding.internal.fold.FoldedNet;
import org.hullbound.embedding.internal.fold.HullSeparator;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;

/** Any network of a few inputs, by cuts that come near to the convex hull of its graph, however deep it is. */
public final class CellEncoder implements NetworkEncoder {
    /** The cells that it takes to resolve a box grow with the power of this. */
    private static final int MAX_INPUTS = 6;

    private static final long MAX_WEIGHTS = 1_000_000;

    /** Each thread of a solve encodes the same site, and all then share its cells. They go when the site does. */
    private final Map<Site, CellStore> stores = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public String name() {
        return "cells";
    }

    @Override
    public String description() {
        return "Any network of a few inputs, as cuts near the hull of its graph, proved on a tree of cells";
    }

    @Override
    public Optional<String> whyUnfit(Predictor network) {
        return network.inputCount() > MAX_INPUTS
                ? Optional.of("it has more than " + MAX_INPUTS + " inputs")
                : Optional.empty();
    }

    /** Halving every input takes 2^n nodes, and pays once that is fewer than there are neurons to decide. */
    @Override
    public Optional<Offer> offer(Request request, ReluNet net) {
        boolean suits = request.purpose() == Purpose.SEARCH
                && request.hasBoundedInputs()
                && net.inputs() <= MAX_INPUTS
                && net.neurons() > 1 << net.inputs()
                && FoldedNet.denseSize(net) <= MAX_WEIGHTS
                && !ConvexEncoder.takesShapes(net);
        return suits
                ? Optional.of(new Offer(
                        Coverage.GRAPH, Offer.SUITED + 1, "it has few inputs for its neurons, so inputs are split"))
                : Optional.empty();
    }

    @Override
    public Encoding encode(Site site, Formulation formulation) {
        CellStore store = stores.compute(
                site,
                (unused, known) -> known != null && known.isFor(site.inputs(), formulation)
                        ? known
                        : new CellStore(ReluNet.of(site), site.inputs(), formulation));
        HullSeparator separator = new HullSeparator(store, site.inputs());
        Plane plane = new Plane(site);
        double[] blame = new double[site.inputCount()];
        return new Encoding() {
            @Override
            public void separate(Box box, double[] point, CutSink cuts) {
                for (int o = 0; o < site.outputCount(); o++) {
                    separator.separate(site, o, box, point, plane, cuts);
                }
            }

            @Override
            public void suggestSplits(Box box, double[] point, SplitSink splits) {
                for (int o = 0; o < site.outputCount(); o++) {
                    separator.blameInputs(site, o, box, point, blame);
                    for (int i = 0; i < blame.length; i++) {
                        splits.suggest(site.input(i), SplitPoints.between(box, site.input(i), point), blame[i]);
                    }
                }
            }
        };
    }
}
