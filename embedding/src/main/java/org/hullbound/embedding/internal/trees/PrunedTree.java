package org.hullbound.embedding.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;

/** What is left of a tree on a {@link Grid}: the leaves that can be reached, each as a product of cells. Immutable. */
final class PrunedTree {
    /** A test that can go both ways. Its leaves are those from {@code start} to before {@code end}. */
    static final class Fork {
        /** The cells that the test sends left, wherever it stands. */
        final Span test;

        final int start;
        final int firstRight;
        final int end;

        /** Each child is a fork's index, or the complement of a leaf's. */
        final int left;

        final int right;

        Fork(Span test, int start, int firstRight, int end, int left, int right) {
            this.test = test;
            this.start = start;
            this.firstRight = firstRight;
            this.end = end;
            this.left = left;
            this.right = right;
        }
    }

    /** A linear leaf's multiple of an axis, for the output at an index of {@link #outputs}. */
    record Slope(int leaf, int output, int axis, double weight) {}

    final int root;
    final Fork[] forks;

    /** For each leaf, its cells on each axis that its path tests. */
    final Span[][] spans;

    /** The axes that it tests, and the site's outputs that it adds to, both in rising order. */
    final int[] axes;

    final int[] outputs;

    /** The constants, by index in {@link #outputs} and by leaf. */
    final double[][] values;

    final List<Slope> slopes = new ArrayList<>();

    private PrunedTree(Grid grid, int[] axisOf, TreeNode tree) {
        Walk walk = new Walk(grid, axisOf);
        this.root = walk.visit(tree);
        this.forks = walk.forks.toArray(Fork[]::new);
        this.spans = walk.spans.toArray(Span[][]::new);
        this.axes = walk.tested.stream().toArray();
        this.outputs = walk.touched.stream().toArray();
        this.values = new double[outputs.length][spans.length];
        for (int leaf = 0; leaf < spans.length; leaf++) {
            for (Term term : walk.leaves.get(leaf).terms()) {
                int output = Arrays.binarySearch(outputs, term.output());
                if (term.input() == Term.CONSTANT) {
                    values[output][leaf] += term.weight();
                    continue;
                }
                Axis axis = grid.axis(axisOf[term.input()]);
                if (axis.lower(0) == axis.upper(axis.cells() - 1)) {
                    values[output][leaf] += term.weight() * axis.lower(0);
                } else if (term.weight() != 0) {
                    slopes.add(new Slope(leaf, output, axisOf[term.input()], term.weight()));
                }
            }
        }
    }

    static List<PrunedTree> of(Site site, Grid grid) {
        int[] axisOf = grid.axesOf(site);
        return ((TreeEnsemble) site.predictor())
                .trees().stream()
                        .map(tree -> new PrunedTree(grid, axisOf, tree))
                        .toList();
    }

    int leaves() {
        return spans.length;
    }

    /** Whether it is a step function of one axis, or a constant. */
    boolean isStep() {
        return axes.length <= 1 && slopes.isEmpty();
    }

    /** The leaf of a cell on each axis. */
    int leafAt(int[] cells) {
        int node = root;
        while (node >= 0) {
            Fork fork = forks[node];
            node = fork.test.has(cells[fork.test.axis]) ? fork.left : fork.right;
        }
        return ~node;
    }

    /** A leaf's cells on an axis, tested or not. */
    Span span(int leaf, int axis, Grid grid) {
        for (Span span : spans[leaf]) {
            if (span.axis == axis) {
                return span;
            }
        }
        return Span.of(axis, 0, grid.axis(axis).cells() - 1);
    }

    private static final class Walk {
        final List<Fork> forks = new ArrayList<>();
        final List<Span[]> spans = new ArrayList<>();
        final List<TreeNode.Leaf> leaves = new ArrayList<>();
        final BitSet tested = new BitSet();
        final BitSet touched = new BitSet();
        private final Grid grid;
        private final int[] axisOf;
        private final TreeMap<Integer, Span> path = new TreeMap<>();

        Walk(Grid grid, int[] axisOf) {
            this.grid = grid;
            this.axisOf = axisOf;
        }

        int visit(TreeNode node) {
            if (!(node instanceof TreeNode.Split split)) {
                TreeNode.Leaf leaf = (TreeNode.Leaf) node;
                leaves.add(leaf);
                leaf.terms().forEach(term -> touched.set(term.output()));
                spans.add(path.values().toArray(new Span[0]));
                return ~(leaves.size() - 1);
            }
            int a = axisOf[split.input()];
            Axis axis = grid.axis(a);
            BitSet test = sentLeft(split, axis);
            if (axis.cells() == 1) {
                return visit(test.isEmpty() ? split.right() : split.left());
            }
            Span before = path.get(a);
            BitSet left = (before == null ? Span.of(a, 0, axis.cells() - 1) : before).copy();
            BitSet right = (BitSet) left.clone();
            left.and(test);
            right.andNot(test);
            if (left.isEmpty() || right.isEmpty()) {
                return visit(left.isEmpty() ? split.right() : split.left());
            }
            tested.set(a);
            int start = leaves.size();
            path.put(a, Span.of(a, left));
            int leftChild = visit(split.left());
            int firstRight = leaves.size();
            path.put(a, Span.of(a, right));
            int rightChild = visit(split.right());
            path.compute(a, (unused, latest) -> before);
            forks.add(new Fork(Span.of(a, test), start, firstRight, leaves.size(), leftChild, rightChild));
            return forks.size() - 1;
        }

        private static BitSet sentLeft(TreeNode.Split split, Axis axis) {
            BitSet cells = new BitSet(axis.cells());
            cells.set(0, axis.cells());
            for (double threshold : split.thresholds()) {
                cells.flip(axis.cellsUpTo(threshold), axis.cells());
            }
            return cells;
        }
    }
}
