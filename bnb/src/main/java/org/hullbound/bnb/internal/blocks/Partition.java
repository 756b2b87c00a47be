package org.hullbound.bnb.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Sorts columns, rows and sites into parts that only the coupling rows join. Fixed columns join nothing. */
final class Partition {
    /** What belongs to one block, by index. */
    record Part(List<Integer> sites, List<Integer> rows) {}

    private final LinearProgram program;
    private final List<Site> sites;
    private final List<Row> rows;
    private final BitSet coupling = new BitSet();

    /** A union-find forest over the columns, and after them the sites. */
    private final int[] parents;

    private final boolean[] hasSite;

    /** A row with up to {@code joining} terms may join surrogates into one block. A longer one couples them. */
    Partition(LinearProgram program, List<Site> sites, int joining) {
        this.program = program;
        this.sites = sites;
        this.rows = program.rows();
        this.parents = IntStream.range(0, program.columns() + sites.size()).toArray();
        this.hasSite = new boolean[parents.length];
        for (int s = 0; s < sites.size(); s++) {
            int node = program.columns() + s;
            hasSite[node] = true;
            IntStream.concat(
                            Arrays.stream(sites.get(s).inputs()),
                            Arrays.stream(sites.get(s).outputs()))
                    .filter(this::isFree)
                    .forEach(column -> join(node, column));
        }
        // Short rows go first, so that each block has gathered its columns by the time that a budget comes.
        IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> rows.get(i).size()))
                .forEach(i -> place(i, joining));
    }

    /** The indices of the coupling rows. */
    int[] couplingRows() {
        return coupling.stream().toArray();
    }

    List<Part> parts() {
        Map<Integer, Part> byRoot = new LinkedHashMap<>();
        Function<Integer, Part> empty = root -> new Part(new ArrayList<>(), new ArrayList<>());
        for (int s = 0; s < sites.size(); s++) {
            byRoot.computeIfAbsent(root(program.columns() + s), empty).sites().add(s);
        }
        for (int i = coupling.nextClearBit(0); i < rows.size(); i = coupling.nextClearBit(i + 1)) {
            int[] free = freeColumns(rows.get(i));
            // A row of fixed columns must hold too, and any block can see to that.
            int root = root(free.length > 0 ? free[0] : program.columns());
            byRoot.computeIfAbsent(root, empty).rows().add(i);
        }
        return List.copyOf(byRoot.values());
    }

    private void place(int row, int joining) {
        int[] free = freeColumns(rows.get(row));
        long blocks = Arrays.stream(free)
                .map(this::root)
                .filter(root -> hasSite[root])
                .distinct()
                .limit(2)
                .count();
        if (blocks > 1 && free.length > joining) {
            coupling.set(row);
        } else {
            Arrays.stream(free).forEach(column -> join(free[0], column));
        }
    }

    private int[] freeColumns(Row row) {
        return IntStream.range(0, row.size())
                .map(row::column)
                .filter(this::isFree)
                .toArray();
    }

    private boolean isFree(int column) {
        return program.width(column) != 0;
    }

    private void join(int one, int other) {
        int kept = root(one);
        int merged = root(other);
        parents[merged] = kept;
        hasSite[kept] |= hasSite[merged];
    }

    private int root(int node) {
        int at = node;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
