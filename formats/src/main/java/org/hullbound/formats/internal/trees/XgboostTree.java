package org.hullbound.formats.internal.trees;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.formats.internal.json.Json;

/** One tree of an XGBoost file. Inputs are rounded to float32 before any test. */
final class XgboostTree implements NodeTable {
    /** From here on, a float cannot hold every code, and XGBoost takes none for a category. */
    private static final int CODES = 1 << 24;

    private final int[] left;
    private final int[] right;
    private final int[] inputs;
    private final int[] types;
    private final double[] conditions;
    private final double[] values;
    private final int width;
    private final int firstOutput;
    private final double weight;
    private final Map<Integer, int[]> categories = new HashMap<>();

    XgboostTree(Json tree, int group, double weight) {
        int size = tree.get("left_children").anyNumbers().length;
        this.left = integers(tree.get("left_children"), size);
        this.right = integers(tree.get("right_children"), size);
        this.inputs = integers(tree.get("split_indices"), size);
        this.types =
                tree.optional("split_type").map(list -> integers(list, size)).orElse(new int[size]);
        this.conditions = numbers(tree.get("split_conditions"), size);
        this.width = Math.max(1, XgboostReader.count(tree.get("tree_param").get("size_leaf_vector")));
        if (width > 1 && tree.has("leaf_weights")) {
            throw tree.error(
                    "Vector leaves in the layout with \"leaf_weights\" are not supported.",
                    "Train with multi_strategy=\"one_output_per_tree\".");
        }
        this.values = width == 1 ? conditions : numbers(tree.get("base_weights"), (long) size * width);
        this.firstOutput = width == 1 ? group : 0;
        this.weight = weight;
        tree.optional("categories_nodes").ifPresent(nodes -> readCategories(tree, nodes));
    }

    private void readCategories(Json tree, Json list) {
        int[] nodes = integers(list, list.anyNumbers().length);
        int[] starts = integers(tree.get("categories_segments"), nodes.length);
        int[] sizes = integers(tree.get("categories_sizes"), nodes.length);
        int[] codes = integers(tree.get("categories"), tree.get("categories").anyNumbers().length);
        int end = 0;
        for (int k = 0; k < nodes.length; k++) {
            if (starts[k] < end || sizes[k] < 0 || sizes[k] > codes.length - starts[k]) {
                throw list.error("A node's categories overlap another's, or lie outside the list.", DAMAGED);
            }
            end = starts[k] + sizes[k];
            categories.put(
                    nodes[k], Arrays.stream(codes, starts[k], end).sorted().toArray());
        }
    }

    @Override
    public int size() {
        return left.length;
    }

    @Override
    public boolean isLeaf(int node) {
        return left[node] == -1;
    }

    @Override
    public int left(int node) {
        return left[node];
    }

    @Override
    public int right(int node) {
        return right[node];
    }

    @Override
    public TreeNode leaf(int node) {
        return new TreeNode.Leaf(IntStream.range(0, width)
                .mapToObj(k -> new TreeNode.Term(
                        firstOutput + k, TreeNode.Term.CONSTANT, weight * (float) values[node * width + k]))
                .toList());
    }

    @Override
    public TreeNode split(int node, TreeNode below, TreeNode above) {
        if (types[node] == 0 && !Double.isNaN(conditions[node])) {
            float limit = (float) conditions[node];
            return Thresholds.split(
                    inputs[node], new double[] {lastBelow(limit)}, x -> (float) x < limit, below, above);
        }
        int[] listed = categories.get(node);
        if (types[node] != 1 || listed == null) {
            throw new InvalidInputException("Node " + node + " has neither a threshold nor categories.", DAMAGED);
        }
        double[] edges = Arrays.stream(listed)
                .asDoubleStream()
                .flatMap(code -> DoubleStream.of(lastBelow((float) code), lastBelow((float) (code + 1))))
                .toArray();
        return Thresholds.split(inputs[node], edges, x -> !isListed((float) x, listed), below, above);
    }

    private static boolean isListed(float value, int[] listed) {
        return value >= 0 && value < CODES && Arrays.binarySearch(listed, (int) value) >= 0;
    }

    private static double lastBelow(float limit) {
        return Thresholds.lastBeforeChange(x -> (float) x < limit);
    }

    static double[] numbers(Json list, long count) {
        double[] numbers = list.anyNumbers();
        if (numbers.length != count) {
            throw list.error("The list has " + numbers.length + " entries, where " + count + " are needed.", DAMAGED);
        }
        return numbers;
    }

    static int[] integers(Json list, int count) {
        double[] numbers = numbers(list, count);
        int[] integers = new int[count];
        for (int k = 0; k < count; k++) {
            if (numbers[k] != Math.rint(numbers[k])) {
                throw list.error(numbers[k] + " is not a whole number.", DAMAGED);
            }
            integers[k] = (int) numbers[k];
        }
        return integers;
    }
}
