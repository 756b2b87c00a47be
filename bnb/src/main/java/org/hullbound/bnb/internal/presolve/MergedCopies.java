package org.hullbound.bnb.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.NetCompiler;
import org.hullbound.embedding.internal.net.ReluNet;

/** Makes one network of those that have the same inputs, where they have equal neurons that then need be decided only once. */
record MergedCopies(Runnable mayStop) implements PresolveStep {
    /** Apart, each network gets the encoders that suit it. So merging must save this share of the neurons. */
    private static final double MIN_SAVING = 0.1;

    @Override
    public BuiltInTechnique technique() {
        return BuiltInTechnique.MERGED_COPIES;
    }

    @Override
    public Problem apply(Problem problem, Meter.Part part) {
        Map<List<Integer>, List<Site>> byInputs = problem.sites().stream()
                .filter(site -> ReluNet.takes(site.predictor()) && isGeneral(site))
                .collect(Collectors.groupingBy(MergedCopies::inputsOf, LinkedHashMap::new, Collectors.toList()));
        List<Site> sites = new ArrayList<>(problem.sites());
        byInputs.forEach((columns, copies) -> {
            if (copies.size() > 1) {
                Site merged = merge(columns, copies);
                int apart = copies.stream()
                        .mapToInt(site -> site.predictor().size())
                        .sum();
                if (merged.predictor().size() <= (1 - MIN_SAVING) * apart) {
                    sites.set(sites.indexOf(copies.get(0)), merged);
                    sites.removeAll(Set.copyOf(copies));
                    part.achieved(apart - merged.predictor().size());
                }
            }
        });
        return new Problem(problem.program(), sites);
    }

    /** A convex network would lose its hull beside one that is not. */
    private static boolean isGeneral(Site site) {
        return IntStream.range(0, site.outputCount())
                .anyMatch(o -> site.predictor().shape(o) == Shape.GENERAL);
    }

    private static List<Integer> inputsOf(Site site) {
        return Arrays.stream(site.inputs()).distinct().sorted().boxed().toList();
    }

    private Site merge(List<Integer> columns, List<Site> copies) {
        NetCompiler compiler = new NetCompiler(columns.size(), mayStop);
        Affine[] inputs = compiler.inputs();
        List<Affine> outputs = new ArrayList<>();
        for (Site site : copies) {
            Affine[] arguments = Arrays.stream(site.inputs())
                    .mapToObj(column -> inputs[Collections.binarySearch(columns, column)])
                    .toArray(Affine[]::new);
            outputs.addAll(List.of(compiler.apply(ReluNet.of(site), arguments)));
        }
        return new Site(
                copies.get(0).name(),
                compiler.build(outputs.toArray(Affine[]::new)),
                columns.stream().mapToInt(column -> column).toArray(),
                copies.stream()
                        .flatMapToInt(site -> Arrays.stream(site.outputs()))
                        .toArray());
    }
}
