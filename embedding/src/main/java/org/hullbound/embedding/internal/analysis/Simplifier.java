package org.hullbound.embedding.internal.analysis;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Network;
import org.hullbound.embedding.internal.net.Lowering;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Rewrites sites as plainer ones that are the same function. */
public final class Simplifier {
    private final Runnable mayStop;

    /** Large networks take seconds, so {@code mayStop} is called often, and may throw. */
    public Simplifier(Runnable mayStop) {
        this.mayStop = mayStop;
    }

    /** The surrogates in plain ReLUs, which every encoder can then take up in time that follows their size. */
    public List<Site> lower(List<Surrogate> surrogates) {
        IdentityHashMap<Network, Network> lowered = new IdentityHashMap<>();
        return surrogates.stream()
                .map(Site::of)
                .map(site -> new Site(
                        site.name(),
                        lowered.computeIfAbsent(
                                site.network(),
                                network -> Lowering.of(network, mayStop).toNetwork()),
                        site.inputs(),
                        site.outputs()))
                .toList();
    }

    /**
     * Drops fixed inputs, merges repeated ones, and removes every neuron that the box decides. A network that is convex
     * once its context is fixed, or only on this box, then shows that in its weights.
     */
    public Site simplify(Site site, Box box) {
        int[] free = Arrays.stream(site.inputs())
                .distinct()
                .filter(column -> !isFixed(box, column))
                .toArray();
        int[] columns = free.length > 0 ? free : new int[] {site.input(0)};
        List<Integer> positions = Arrays.stream(columns).boxed().toList();
        int[] target = Arrays.stream(site.inputs()).map(positions::indexOf).toArray();
        double[] values = Arrays.stream(site.inputs()).mapToDouble(box::middle).toArray();

        ReluNet merged = Lowering.withInputs(Lowering.of(site.network(), mayStop), columns.length, target, values);
        ReluNet reduced = new SumBounds(merged, columns).update(box).withoutDecidedNeurons(mayStop);
        return new Site(site.name(), reduced.toNetwork(), columns, site.outputs());
    }

    /** An equation that fixes a column leaves it a width of round-off. */
    private static boolean isFixed(Box box, int column) {
        return Double.isFinite(box.width(column)) && box.width(column) <= 1e-11 * Math.abs(box.middle(column));
    }
}
