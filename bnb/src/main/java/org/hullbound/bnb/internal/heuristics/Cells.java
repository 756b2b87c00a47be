package org.hullbound.bnb.internal.heuristics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;

/**
 * The integers of a model, grouped by the input of a surrogate that they are nearest to along the rows. Freeing a few
 * cells gives a neighbourhood in which a few inputs can move far. Immutable.
 */
final class Cells {
    /** With more integers, a neighbourhood's LP can take as long as the root's. */
    private static final int MAX_FREE = 2_000;

    private final LinearProgram program;
    private final List<Site> sites;

    /** For each column, the inputs of the surrogates whose output it is. */
    private final Map<Integer, int[]> inputsBehind = new HashMap<>();

    /** The integers of each input that has any. */
    private final Map<Integer, List<Integer>> cells = new LinkedHashMap<>();

    Cells(Model model, Box box) {
        this.program = LinearProgram.of(model, box);
        this.sites = model.surrogates().stream().map(Site::of).toList();
        sites.forEach(site -> Arrays.stream(site.outputs()).forEach(column -> inputsBehind.put(column, site.inputs())));
        assignIntegers();
    }

    /** The number of integers that are in a cell. */
    int integers() {
        return cells.values().stream().mapToInt(List::size).sum();
    }

    int count() {
        return cells.size();
    }

    /** The inputs of so many cells: one that holds the objective back at the point, and then related or random ones. */
    List<Integer> choose(int count, boolean related, double[] point, Random random) {
        List<Integer> all = new ArrayList<>(cells.keySet());
        Collections.shuffle(all, random);
        List<Integer> costed = IntStream.range(0, program.columns())
                .filter(column -> program.cost(column) != 0)
                .boxed()
                .toList();
        Set<Integer> chosen = new LinkedHashSet<>(walk(costed, 1, row -> isTight(row, point), true, random));
        if (chosen.isEmpty() || random.nextInt(4) == 0) {
            chosen.addAll(all.subList(0, Math.min(1, all.size())));
        }
        if (related) {
            chosen.addAll(walk(List.copyOf(chosen), count, row -> true, false, random));
        }
        chosen.addAll(all);
        return chosen.stream().limit(count).toList();
    }

    /** The box in which all integers but those of these inputs' cells are as at the point. */
    Box around(double[] point, List<Integer> inputs) {
        BitSet free = new BitSet();
        for (int k = 0; k < inputs.size() && free.cardinality() < MAX_FREE; k++) {
            cells.getOrDefault(inputs.get(k), List.of()).forEach(free::set);
        }
        Domain box = new Domain(program);
        for (int column : program.integers()) {
            if (!free.get(column)) {
                double value = box.clamp(column, Math.rint(point[column]));
                box.impose(column, value, value);
            }
        }
        return box;
    }

    /** Breadth first from all inputs at once. Integers pass the search on only where no continuous column is waiting. */
    private void assignIntegers() {
        int[] owner = new int[program.columns()];
        Arrays.fill(owner, -1);
        Deque<Integer> continuous = new ArrayDeque<>();
        Deque<Integer> whole = new ArrayDeque<>();
        for (Site site : sites) {
            for (int input : site.inputs()) {
                if (owner[input] < 0 && program.width(input) > 0) {
                    owner[input] = input;
                    (program.isInteger(input) ? whole : continuous).add(input);
                }
            }
        }
        Set<Row> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!continuous.isEmpty() || !whole.isEmpty()) {
            int column = (continuous.isEmpty() ? whole : continuous).remove();
            if (program.isInteger(column)) {
                cells.computeIfAbsent(owner[column], unused -> new ArrayList<>())
                        .add(column);
            }
            for (Row row : program.rowsOf(column)) {
                for (int k = seen.add(row) ? 0 : row.size(); k < row.size(); k++) {
                    int next = row.column(k);
                    if (owner[next] < 0 && program.width(next) > 0) {
                        owner[next] = owner[column];
                        (program.isInteger(next) ? whole : continuous).add(next);
                    }
                }
            }
        }
    }

    /** The nearest inputs with cells, along the open rows and continuous columns. Equals come in a random order. */
    private List<Integer> walk(
            List<Integer> from, int wanted, Predicate<Row> isOpen, boolean throughSurrogates, Random random) {
        List<Integer> found = new ArrayList<>();
        BitSet reached = new BitSet();
        from.forEach(reached::set);
        Set<Row> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<Integer> level = new ArrayList<>(from); !level.isEmpty(); ) {
            Collections.shuffle(level, random);
            level.stream().filter(cells::containsKey).forEach(found::add);
            if (found.size() >= wanted) {
                return found.subList(0, wanted);
            }
            List<Integer> next = new ArrayList<>();
            for (int column : level) {
                IntStream inRows = program.rowsOf(column).stream()
                        .filter(row -> seen.add(row) && isOpen.test(row))
                        .flatMapToInt(row -> IntStream.range(0, row.size()).map(row::column));
                int[] behind = throughSurrogates ? inputsBehind.getOrDefault(column, new int[0]) : new int[0];
                IntStream.concat(inRows, Arrays.stream(behind))
                        .filter(other -> !reached.get(other) && program.width(other) > 0)
                        .filter(other -> !program.isInteger(other) || cells.containsKey(other))
                        .forEach(other -> {
                            reached.set(other);
                            next.add(other);
                        });
            }
            level = next;
        }
        return found;
    }

    private static boolean isTight(Row row, double[] point) {
        double activity = row.activity(point);
        return Math.min(activity - row.lower(), row.upper() - activity) <= Tolerances.allowedError(activity);
    }
}
