package org.hullbound.bnb.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Surrogates that can be put in any order, each with all that belongs to it. So one input may be taken to fall along them. */
public final class Orbit {
    /** The edges that refinement may visit in each round, over all pairs. Beyond that, decomposition is the better tool. */
    private static final long MAX_WORK = 500_000;

    /** The input's column in each surrogate. */
    private final int[] keys;

    /** Swap k exchanges keys k and k + 1, and moves no other key of this orbit or of an earlier one. */
    private final List<int[]> swaps;

    private Orbit(int[] keys, List<int[]> swaps) {
        this.keys = keys;
        this.swaps = swaps;
    }

    /** Orbits whose orders can all be required at once. The box only guides the choice of the input. */
    public static List<Orbit> in(Model model, Box box) {
        List<Site> sites = model.surrogates().stream().map(Site::of).toList();
        int[] predictors = numbered(sites);
        if (Arrays.stream(predictors).distinct().count() == sites.size()) {
            return List.of();
        }
        ModelGraph graph = new ModelGraph(LinearProgram.of(model), sites, predictors);
        if (graph.size() * sites.size() > MAX_WORK) {
            return List.of();
        }
        List<Orbit> orbits = new ArrayList<>();
        List<Integer> taken = new ArrayList<>();
        for (List<Integer> group : graph.lookAlikes()) {
            int input = mostTellingInput(group.stream().map(sites::get).toList(), box);
            if (input >= 0) {
                List<Integer> keys =
                        group.stream().map(s -> sites.get(s).input(input)).toList();
                orbits.addAll(runs(graph, group, keys, taken));
            }
        }
        return orbits;
    }

    /** The rows that order the keys. */
    public List<Row> rows() {
        return IntStream.range(1, keys.length)
                .mapToObj(
                        k -> Row.builder().add(keys[k - 1], 1).add(keys[k], -1).atLeast(0))
                .toList();
    }

    /** Turns a point into its mirror image that meets {@link #rows()}. Take the orbits in their order. */
    public void sort(double[] point) {
        for (int pass = 1; pass < keys.length; pass++) {
            for (int k = 0; k + pass < keys.length; k++) {
                if (point[keys[k]] < point[keys[k + 1]]) {
                    int[] image = swaps.get(k);
                    double[] old = point.clone();
                    IntStream.range(0, image.length).forEach(column -> point[image[column]] = old[column]);
                }
            }
        }
    }

    /** The stretches of the group in which each can trade places with the next. Their keys are added to those taken. */
    private static List<Orbit> runs(ModelGraph graph, List<Integer> group, List<Integer> keys, List<Integer> taken) {
        List<Orbit> orbits = new ArrayList<>();
        for (int first = 0; first < group.size(); first++) {
            List<int[]> swaps = new ArrayList<>();
            for (int k = first; k + 1 < group.size(); k++) {
                int one = keys.get(k);
                int other = keys.get(k + 1);
                Optional<int[]> swap = graph.swap(group.get(k), group.get(k + 1))
                        .filter(image -> image[one] == other && image[other] == one)
                        .filter(image -> taken.stream().allMatch(key -> image[key] == key))
                        .filter(image ->
                                keys.stream().allMatch(key -> key == one || key == other || image[key] == key));
                if (swap.isEmpty()) {
                    break;
                }
                swaps.add(swap.get());
            }
            if (!swaps.isEmpty()) {
                List<Integer> own = keys.subList(first, first + swaps.size() + 1);
                orbits.add(new Orbit(own.stream().mapToInt(Integer::intValue).toArray(), swaps));
                taken.addAll(own);
                first += swaps.size();
            }
        }
        return orbits;
    }

    /** Of the inputs that no two of the sites share, the one that moves the first output most, or -1. */
    private static int mostTellingInput(List<Site> sites, Box box) {
        Site site = sites.get(0);
        double[] middle = Arrays.stream(site.inputs())
                .mapToDouble(column -> Double.isFinite(box.width(column)) ? box.middle(column) : box.clamp(column, 0))
                .toArray();
        double[] slopes = site.outputCount() > 0 ? site.predictor().gradient(0, middle) : new double[middle.length];
        return IntStream.range(0, middle.length)
                .filter(i -> box.width(site.input(i)) > 0)
                .filter(i ->
                        sites.stream().map(each -> each.input(i)).distinct().count() == sites.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i]) * Math.min(box.width(site.input(i)), 1e9)))
                .orElse(-1);
    }

    /** Equal predictors get equal numbers. One that many surrogates hold is hashed once. */
    private static int[] numbered(List<Site> sites) {
        Map<Predictor, Integer> equal = new HashMap<>();
        IdentityHashMap<Predictor, Integer> same = new IdentityHashMap<>();
        return sites.stream()
                .mapToInt(site -> same.computeIfAbsent(
                        site.predictor(), predictor -> equal.computeIfAbsent(predictor, unused -> same.size())))
                .toArray();
    }
}
