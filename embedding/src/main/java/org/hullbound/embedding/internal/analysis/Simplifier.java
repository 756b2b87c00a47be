package org.hullbound.embedding.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.NetCompiler;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.SumBounds;

/** Rewrites the sites of networks as plainer ones that are the same function. Other predictors pass as they are. */
public final class Simplifier {
    private final Runnable mayStop;

    /** Large networks take seconds, so {@code mayStop} is called often, and may throw. */
    public Simplifier(Runnable mayStop) {
        this.mayStop = mayStop;
    }

    /** The surrogates' sites, with each network compiled once however many surrogates hold it. */
    public List<Site> compile(List<Surrogate> surrogates) {
        IdentityHashMap<Predictor, Predictor> compiled = new IdentityHashMap<>();
        return surrogates.stream()
                .map(Site::of)
                .map(site -> new Site(
                        site.name(),
                        compiled.computeIfAbsent(site.predictor(), this::compile),
                        site.inputs(),
                        site.outputs()))
                .toList();
    }

    private Predictor compile(Predictor predictor) {
        return predictor instanceof ReluNet
                ? predictor
                : predictor
                        .asNetwork()
                        .<Predictor>map(network -> NetCompiler.compile(network, mayStop))
                        .orElse(predictor);
    }

    /**
     * Drops fixed inputs, merges repeated ones, and removes every neuron that is stable on the box. A network that is
     * convex once its context is fixed, or only on this box, then shows that in its weights.
     */
    public Site simplify(Site site, Box box) {
        if (!ReluNet.takes(site.predictor())) {
            return site;
        }
        Site free = overFreeInputs(site, box);
        ReluNet net = new SumBounds(ReluNet.of(free), free.inputs()).update(box).withoutStableNeurons(mayStop);
        return new Site(site.name(), net, free.inputs(), site.outputs());
    }

    private Site overFreeInputs(Site site, Box box) {
        int[] free = Arrays.stream(site.inputs())
                .distinct()
                .filter(column -> !isFixed(box, column))
                .toArray();
        if (free.length == site.inputCount()) {
            return site;
        }
        int[] columns = free.length > 0 ? free : new int[] {site.input(0)};
        NetCompiler compiler = new NetCompiler(columns.length, mayStop);
        Affine[] inputs = compiler.inputs();
        Map<Integer, Affine> byColumn = new HashMap<>();
        IntStream.range(0, columns.length).forEach(i -> byColumn.put(columns[i], inputs[i]));
        Affine[] arguments = Arrays.stream(site.inputs())
                .mapToObj(column -> byColumn.computeIfAbsent(column, fixed -> compiler.sum(box.middle(fixed))))
                .toArray(Affine[]::new);
        return new Site(
                site.name(), compiler.build(compiler.apply(ReluNet.of(site), arguments)), columns, site.outputs());
    }

    /** An equation that fixes a column leaves it a width of round-off. */
    private static boolean isFixed(Box box, int column) {
        return Double.isFinite(box.width(column)) && box.width(column) <= 1e-11 * Math.abs(box.middle(column));
    }
}
