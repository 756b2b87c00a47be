package org.hullbound.formats.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;

/** One tree of a LightGBM file. Its splits are numbered first here, and then its leaves. */
final class LightGbmTree implements NodeTable {
    /** LightGBM takes any input up to this size for 0, before any test. */
    private static final double ZERO = 1e-35f;

    private static final int CATEGORICAL = 1;
    private static final int DEFAULT_LEFT = 2;
    private static final int MISSING_KIND = 12;
    private static final int ZERO_IS_MISSING = 4;

    private final int splits;
    private final int[] left;
    private final int[] right;
    private final int[] inputs;
    private final int[] types;
    private final double[] thresholds;
    private final int[] setStarts;
    private final double[] setWords;
    private final List<TreeNode> leaves;

    LightGbmTree(LightGbmSection tree, int output, double scale) {
        this.splits = tree.integer("num_leaves", 1, TreeEnsemble.MAX_NODES) - 1;
        this.left = tree.integers("left_child", splits);
        this.right = tree.integers("right_child", splits);
        this.inputs = tree.integers("split_feature", splits);
        this.types = tree.integers("decision_type", splits);
        this.thresholds = tree.numbers("threshold", splits);
        int sets = tree.integer("num_cat", 0, TreeEnsemble.MAX_NODES);
        this.setStarts = sets == 0 ? new int[1] : tree.integers("cat_boundaries", sets + 1L);
        this.setWords = sets == 0 ? new double[0] : tree.numbers("cat_threshold", setStarts[sets]);
        this.leaves = leaves(tree, splits + 1, output, scale);
    }

    private static List<TreeNode> leaves(LightGbmSection tree, int count, int output, double scale) {
        boolean linear = tree.has("is_linear") && tree.integer("is_linear", 0, 1) == 1;
        double[] constants = tree.numbers(linear ? "leaf_const" : "leaf_value", count);
        int[] sizes = linear ? tree.integers("num_features", count) : new int[count];
        long total = Arrays.stream(sizes).asLongStream().sum();
        int[] inputs = linear ? tree.integers("leaf_features", total) : new int[0];
        double[] slopes = linear ? tree.numbers("leaf_coeff", total) : new double[0];
        if (Arrays.stream(sizes).anyMatch(size -> size < 0)
                || Arrays.stream(inputs).anyMatch(input -> input < 0)) {
            throw tree.error("num_features", "A leaf has a negative count or feature.", DAMAGED);
        }
        return tree.placing(() -> {
            List<TreeNode> leaves = new ArrayList<>();
            int next = 0;
            for (int leaf = 0; leaf < count; leaf++) {
                List<Term> terms = new ArrayList<>(List.of(new Term(output, Term.CONSTANT, scale * constants[leaf])));
                for (int k = 0; k < sizes[leaf]; k++, next++) {
                    terms.add(new Term(output, inputs[next], scale * slopes[next]));
                }
                leaves.add(new TreeNode.Leaf(terms));
            }
            return leaves;
        });
    }

    @Override
    public int size() {
        return splits + leaves.size();
    }

    @Override
    public boolean isLeaf(int node) {
        return node >= splits;
    }

    @Override
    public int left(int node) {
        return number(left[node]);
    }

    @Override
    public int right(int node) {
        return number(right[node]);
    }

    /** The file has a leaf as the complement of its number. */
    private int number(int child) {
        return child < 0 ? splits + ~child : child < splits ? child : -1;
    }

    @Override
    public TreeNode leaf(int node) {
        return leaves.get(node - splits);
    }

    @Override
    public TreeNode split(int node, TreeNode first, TreeNode second) {
        if ((types[node] & CATEGORICAL) != 0) {
            return byCategory(node, first, second);
        }
        double threshold = thresholds[node];
        boolean zeroGoesLeft =
                (types[node] & MISSING_KIND) == ZERO_IS_MISSING ? (types[node] & DEFAULT_LEFT) != 0 : 0 <= threshold;
        return Thresholds.split(
                inputs[node],
                new double[] {threshold, Math.nextDown(-ZERO), ZERO},
                x -> Math.abs(x) <= ZERO ? zeroGoesLeft : x <= threshold,
                first,
                second);
    }

    /** The value is cut to a whole number towards 0, and looked up in a set of bits. */
    private TreeNode byCategory(int node, TreeNode listed, TreeNode others) {
        int set = (int) thresholds[node];
        boolean known = set >= 0 && set < setStarts.length - 1;
        if (!known
                || setStarts[set] < 0
                || setStarts[set] > setStarts[set + 1]
                || setStarts[set + 1] > setWords.length) {
            throw new InvalidInputException("Node " + node + " names a set of categories that is not there.", DAMAGED);
        }
        long codes = (long) Integer.SIZE * (setStarts[set + 1] - setStarts[set]);
        DoubleStream.Builder edges = DoubleStream.builder();
        for (long code = 0; code < codes; code++) {
            if (isListed(set, code)) {
                edges.add(code == 0 ? -1 : Math.nextDown((double) code)).add(Math.nextDown(code + 1.0));
            }
        }
        return Thresholds.split(
                inputs[node],
                edges.build().toArray(),
                x -> x > -1 && (long) x < codes && isListed(set, (long) x),
                listed,
                others);
    }

    private boolean isListed(int set, long code) {
        return (((long) setWords[setStarts[set] + (int) (code / Integer.SIZE)] >> (code % Integer.SIZE)) & 1) != 0;
    }
}
