package org.hullbound.formats.internal.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.onnx.PipelineValue.Constant;
import org.hullbound.formats.internal.onnx.PipelineValue.Linked;
import org.hullbound.formats.internal.onnx.PipelineValue.Score;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.symbolic.Budget;
import org.hullbound.formats.internal.trees.NodeTable;

/** A {@code TreeEnsembleRegressor} or {@code TreeEnsembleClassifier}, as ONNX Runtime evaluates it. */
final class EnsembleNode {
    private static final String LEAF = "LEAF";

    private record Id(double tree, double node) {}

    private final Attributes attributes;
    private final List<PipelineValue> features;
    private final int firstTarget;
    private final boolean classifies;
    private final List<String> modes;
    private final double[] treeIds;
    private final double[] featureIds;
    private final double[] levels;
    private final double[] trueIds;
    private final double[] falseIds;
    private final double[] weights;
    private final double[] targets;
    private final Map<Id, Integer> positions = new HashMap<>();
    private final Map<Double, Integer> roots = new LinkedHashMap<>();
    private final Map<Integer, List<Integer>> entriesByLeaf = new HashMap<>();

    /** Its targets are numbered from {@code firstTarget} on. */
    EnsembleNode(Attributes attributes, List<PipelineValue> features, int firstTarget) {
        this.attributes = attributes;
        this.features = features;
        this.firstTarget = firstTarget;
        this.classifies = attributes.node().getOpType().endsWith("Classifier");
        this.modes = attributes.texts("nodes_modes");
        this.treeIds = attributes.numbers("nodes_treeids", modes.size());
        this.featureIds = attributes.numbers("nodes_featureids", modes.size());
        this.levels = attributes.numbers("nodes_values", modes.size());
        this.trueIds = attributes.numbers("nodes_truenodeids", modes.size());
        this.falseIds = attributes.numbers("nodes_falsenodeids", modes.size());
        double[] nodeIds = attributes.numbers("nodes_nodeids", modes.size());
        for (int node = 0; node < nodeIds.length; node++) {
            Dims.require(positions.put(new Id(treeIds[node], nodeIds[node]), node) == null, "two nodes have one id");
            roots.putIfAbsent(treeIds[node], node);
        }
        String prefix = classifies ? "class_" : "target_";
        this.weights = attributes.numbers(prefix + "weights");
        this.targets = attributes.numbers(prefix + "ids", weights.length);
        double[] leafTrees = attributes.numbers(prefix + "treeids", weights.length);
        double[] leafNodes = attributes.numbers(prefix + "nodeids", weights.length);
        int count = targetCount();
        for (int k = 0; k < weights.length; k++) {
            int leaf = positions.getOrDefault(new Id(leafTrees[k], leafNodes[k]), -1);
            Dims.require(leaf >= 0 && targets[k] >= 0 && targets[k] < count, "a weight has no leaf or no target");
            entriesByLeaf.computeIfAbsent(leaf, unused -> new ArrayList<>()).add(k);
        }
    }

    int targetCount() {
        long count = classifies ? labels().size() : attributes.integer("n_targets", 0);
        Dims.require(count >= (classifies ? 2 : 1), "it has too few targets or classes");
        Dims.require(count <= SizeLimits.FEATURES, "it has more targets than the limit of " + SizeLimits.FEATURES);
        return (int) count;
    }

    /** Empty for a regressor. */
    List<String> labels() {
        List<String> texts = attributes.texts("classlabels_strings");
        return texts.isEmpty()
                ? Arrays.stream(attributes.numbers("classlabels_int64s"))
                        .mapToObj(label -> Long.toString((long) label))
                        .toList()
                : texts;
    }

    List<PipelineValue> outputs() {
        String aggregate = attributes.text("aggregate_function", "SUM");
        if (!aggregate.equals("SUM") && !aggregate.equals("AVERAGE")) {
            throw unsupported("The aggregate_function " + Hints.quote(aggregate));
        }
        double share = aggregate.equals("SUM") ? 1 : 1.0 / roots.size();
        double[] base = attributes.numbers("base_values");
        String transform = attributes.text("post_transform", "NONE");
        int count = targetCount();
        if (classifies && count == 2 && Arrays.stream(targets).distinct().count() == 1) {
            return twoClassesOfOneScore(share, base, transform);
        }
        if (classifies && count == 2 && base.length > 0) {
            throw unsupported("A score for each of two classes, with base values,");
        }
        Dims.require(base.length == 0 || base.length == count, "base_values does not fit the targets");
        List<Score> scores = IntStream.range(0, count)
                .mapToObj(k -> new Score(Map.of(firstTarget + k, share), base.length == 0 ? 0 : base[k]))
                .toList();
        if (transform.equals("NONE")) {
            return List.copyOf(scores);
        }
        // ONNX Runtime ignores the transform of a single target, and the specification does not.
        if (count == 1 || !(transform.equals("LOGISTIC") || transform.equals("SOFTMAX"))) {
            throw unsupported("The post_transform " + Hints.quote(transform) + " of " + count + " targets");
        }
        return linked(transform.equals("SOFTMAX") ? LinkFunction.SOFTMAX : LinkFunction.SIGMOID, scores, count);
    }

    /** The one score is that of the second class, though it is listed under the first. */
    private List<PipelineValue> twoClassesOfOneScore(double share, double[] base, String transform) {
        if (base.length > 1 || targets[0] != 0) {
            throw unsupported("One score for two classes, with two base values or under the second class,");
        }
        Score score = new Score(Map.of(firstTarget, share), base.length == 0 ? 0 : base[0]);
        boolean isProbability = Arrays.stream(weights).allMatch(weight -> weight >= 0);
        if (transform.equals("NONE")) {
            return List.of(score.times(-1).plus(new Score(Map.of(), isProbability ? 1 : 0)), score);
        }
        if (!transform.equals("LOGISTIC") || isProbability) {
            throw unsupported("The post_transform " + Hints.quote(transform) + " on these weights of two classes");
        }
        return linked(LinkFunction.TWO_CLASSES, List.of(score), 2);
    }

    static List<PipelineValue> linked(LinkFunction link, List<Score> scores, int count) {
        return IntStream.range(0, count)
                .<PipelineValue>mapToObj(k -> new Linked(link, scores, k))
                .toList();
    }

    /** The trees, given what a unit of each target adds to the predictor's scores. */
    List<TreeNode> trees(IntFunction<List<Term>> uses, Budget budget) {
        Table table = new Table(uses, budget);
        return roots.values().stream().map(table::link).toList();
    }

    private static InvalidInputException unsupported(String what) {
        return new InvalidInputException(
                what + " is not supported.",
                "Export the ensemble with raw scores, or give XGBoost's or LightGBM's own file.");
    }

    private final class Table implements NodeTable {
        private final IntFunction<List<Term>> uses;
        private final Budget budget;

        Table(IntFunction<List<Term>> uses, Budget budget) {
            this.uses = uses;
            this.budget = budget;
        }

        @Override
        public int size() {
            return modes.size();
        }

        @Override
        public boolean isLeaf(int node) {
            return modes.get(node).equals(LEAF);
        }

        @Override
        public int left(int node) {
            return positions.getOrDefault(new Id(treeIds[node], trueIds[node]), -1);
        }

        @Override
        public int right(int node) {
            return positions.getOrDefault(new Id(treeIds[node], falseIds[node]), -1);
        }

        @Override
        public TreeNode leaf(int node) {
            List<Term> terms = new ArrayList<>();
            for (int k : entriesByLeaf.getOrDefault(node, List.of())) {
                List<Term> units = uses.apply(firstTarget + (int) targets[k]);
                budget.store(4L * units.size());
                units.forEach(unit -> terms.add(new Term(unit.output(), Term.CONSTANT, unit.weight() * weights[k])));
            }
            return new TreeNode.Leaf(terms);
        }

        @Override
        public TreeNode split(int node, TreeNode left, TreeNode right) {
            Dims.require(featureIds[node] >= 0 && featureIds[node] < features.size(), "a node tests no feature");
            Dims.require(!Double.isNaN(levels[node]), "a threshold is not a number");
            DoublePredicate test = test(modes.get(node), levels[node])
                    .orElseThrow(() -> unsupported("The mode " + Hints.quote(modes.get(node))));
            PipelineValue tested = features.get((int) featureIds[node]);
            if (tested instanceof Feature feature) {
                budget.work((long) feature.effort() * feature.depth());
                return feature.split(levels[node], test, left, right);
            }
            if (tested instanceof Constant constant) {
                return test.test(constant.value()) ? left : right;
            }
            throw unsupported("An ensemble that reads the outputs of another");
        }

        private static Optional<DoublePredicate> test(String mode, double level) {
            return switch (mode) {
                case "BRANCH_LEQ" -> Optional.of(value -> value <= level);
                case "BRANCH_LT" -> Optional.of(value -> value < level);
                case "BRANCH_GTE" -> Optional.of(value -> value >= level);
                case "BRANCH_GT" -> Optional.of(value -> value > level);
                case "BRANCH_EQ" -> Optional.of(value -> value == level);
                case "BRANCH_NEQ" -> Optional.of(value -> value != level);
                default -> Optional.empty();
            };
        }
    }
}
