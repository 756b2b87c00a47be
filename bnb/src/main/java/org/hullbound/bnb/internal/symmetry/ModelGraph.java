package org.hullbound.bnb.internal.symmetry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * A model as a graph of columns, rows and surrogates. Colour refinement guesses how two surrogates could trade places,
 * and an exact comparison then decides, so that a collision of hashes can only lose a symmetry. Immutable.
 */
final class ModelGraph {
    /** A chain of rows that is longer hides a symmetry, and does no other harm. */
    private static final int MAX_ROUNDS = 12;

    private record RowKey(Map<Integer, Double> terms, double lower, double upper) {}

    private record SiteKey(int predictor, List<Integer> columns) {}

    private final LinearProgram program;
    private final List<Row> rows;

    /** The inputs and then the outputs of each surrogate. */
    private final int[][] ports;

    /** For each surrogate, a number that it shares with those of an equal predictor. */
    private final int[] predictors;

    ModelGraph(LinearProgram program, List<Site> sites, int[] predictors) {
        this.program = program;
        this.rows = program.rows();
        this.predictors = predictors;
        this.ports = sites.stream()
                .map(site -> IntStream.concat(Arrays.stream(site.inputs()), Arrays.stream(site.outputs()))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The number of edges. */
    long size() {
        return rows.stream().mapToLong(Row::size).sum()
                + Arrays.stream(ports).mapToLong(own -> own.length).sum();
    }

    /** The sets of two or more surrogates that refinement cannot tell apart. */
    List<List<Integer>> lookAlikes() {
        long[] colours = refine(-1, -1);
        Map<Long, List<Integer>> byColour = new LinkedHashMap<>();
        for (int s = 0; s < ports.length; s++) {
            byColour.computeIfAbsent(siteColour(s, colours, 0), unused -> new ArrayList<>())
                    .add(s);
        }
        return byColour.values().stream().filter(group -> group.size() > 1).toList();
    }

    /** Where each column goes when the two surrogates trade places, if that leaves the model as it is. */
    Optional<int[]> swap(int one, int other) {
        long[] before = refine(one, other);
        long[] after = refine(other, one);
        Map<Long, Deque<Integer>> places = new HashMap<>();
        int[] moved = IntStream.range(0, before.length)
                .filter(j -> before[j] != after[j])
                .toArray();
        for (int column : moved) {
            places.computeIfAbsent(after[column], unused -> new ArrayDeque<>()).add(column);
        }
        int[] image = IntStream.range(0, before.length).toArray();
        for (int column : moved) {
            Deque<Integer> free = places.get(before[column]);
            if (free == null || free.isEmpty()) {
                return Optional.empty();
            }
            image[column] = free.remove();
        }
        return Optional.of(image).filter(this::preservesModel);
    }

    private boolean preservesModel(int[] image) {
        int[] identity = IntStream.range(0, image.length).toArray();
        return Arrays.stream(identity)
                        .allMatch(j -> program.lower(j) == program.lower(image[j])
                                && program.upper(j) == program.upper(image[j])
                                && program.cost(j) == program.cost(image[j])
                                && program.isInteger(j) == program.isInteger(image[j]))
                && movedRows(image, image).equals(movedRows(image, identity))
                && sites(image).equals(sites(identity));
    }

    /** The rows that the permutation touches, with their columns renamed. */
    private Set<RowKey> movedRows(int[] image, int[] names) {
        Set<RowKey> keys = new HashSet<>();
        for (Row row : rows) {
            if (IntStream.range(0, row.size()).anyMatch(k -> image[row.column(k)] != row.column(k))) {
                Map<Integer, Double> terms = new HashMap<>();
                IntStream.range(0, row.size())
                        .forEach(k -> terms.merge(names[row.column(k)], row.coefficient(k), Double::sum));
                keys.add(new RowKey(terms, row.lower() + 0.0, row.upper() + 0.0));
            }
        }
        return keys;
    }

    private Set<SiteKey> sites(int[] names) {
        return IntStream.range(0, ports.length)
                .mapToObj(s -> new SiteKey(
                        predictors[s],
                        Arrays.stream(ports[s]).mapToObj(j -> names[j]).toList()))
                .collect(Collectors.toSet());
    }

    /** The columns' colours, where two surrogates are marked as first and second. Rounds go on while they split a colour. */
    private long[] refine(int first, int second) {
        long[] colours = IntStream.range(0, program.columns())
                .mapToLong(j -> mix(
                        mix(mix(program.isInteger(j) ? 1 : 2, program.lower(j)), program.upper(j)), program.cost(j)))
                .toArray();
        long distinct = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            long[] next = colours.clone();
            for (Row row : rows) {
                long colour = mix(mix(3, row.lower()), row.upper());
                for (int k = 0; k < row.size(); k++) {
                    colour += mix(colours[row.column(k)], row.coefficient(k));
                }
                for (int k = 0; k < row.size(); k++) {
                    next[row.column(k)] += mix(colour, row.coefficient(k));
                }
            }
            for (int s = 0; s < ports.length; s++) {
                long colour = siteColour(s, colours, s == first ? 1 : s == second ? 2 : 0);
                for (int k = 0; k < ports[s].length; k++) {
                    next[ports[s][k]] += mix(colour, k);
                }
            }
            colours = next;
            long now = Arrays.stream(colours).distinct().count();
            if (now == distinct) {
                break;
            }
            distinct = now;
        }
        return colours;
    }

    private long siteColour(int site, long[] colours, int mark) {
        long colour = mix(predictors[site], mark);
        for (int column : ports[site]) {
            colour = mix(colour + colours[column], 0);
        }
        return colour;
    }

    /** After the finaliser of SplitMix64. */
    private static long mix(long colour, double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        long z = (colour + 1) * 0x9e3779b97f4a7c15L + Long.rotateLeft(bits * 0xbf58476d1ce4e5b9L, 29) + bits;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
