package org.hullbound.embedding.internal.analysis;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.Lowering;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Rewrites a site for a box, as a smaller one that is the same function there. */
public final class Simplifier {
    private Simplifier() {}

    /**
     * Drops fixed inputs, merges repeated ones, and removes every neuron that the box decides. A network that is convex
     * once its context is fixed, or only on this box, then shows that in its weights.
     */
    public static Site simplify(Site site, Box box) {
        int[] free = Arrays.stream(site.inputs())
                .distinct()
                .filter(column -> !isFixed(box, column))
                .toArray();
        int[] columns = free.length > 0 ? free : new int[] {site.input(0)};
        List<Integer> positions = Arrays.stream(columns).boxed().toList();
        int[] target = Arrays.stream(site.inputs()).map(positions::indexOf).toArray();
        double[] values = Arrays.stream(site.inputs()).mapToDouble(box::middle).toArray();

        ReluNet merged = Lowering.withInputs(ReluNet.of(site.network()), columns.length, target, values);
        ReluNet reduced = new SumBounds(merged, columns).update(box).withoutDecidedNeurons();
        return new Site(site.name(), reduced.toNetwork(), columns, site.outputs());
    }

    /** An equation that fixes a column leaves it a width of round-off. */
    private static boolean isFixed(Box box, int column) {
        return Double.isFinite(box.width(column)) && box.width(column) <= 1e-11 * Math.abs(box.middle(column));
    }
}
