package org.hullbound.formats.internal.trees;

import static org.hullbound.formats.internal.trees.NodeTable.DAMAGED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/** Reads what LightGBM's {@code save_model} writes, as the function that {@code Booster.predict} computes. */
public final class LightGbmReader {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*+tree[ \\t]*+\\n");
    private static final String OBJECTIVE = "objective";
    private static final String RANGES = "feature_infos";

    private LightGbmReader() {}

    public static boolean holdsModel(Text file) {
        return FIRST_LINE.matcher(file.content()).lookingAt();
    }

    public static Predictor read(Text file) {
        List<LightGbmSection> sections = LightGbmSection.of(file);
        LightGbmSection header = sections.get(0);
        String version = String.join(" ", header.words("version"));
        if (!List.of("v2", "v3", "v4").contains(version)) {
            throw header.error(
                    "version",
                    "LightGBM's format " + Hints.quote(version) + " is not supported.",
                    "Save the model with LightGBM 2, 3 or 4.");
        }
        int inputs = header.integer("max_feature_idx", 0, SizeLimits.FEATURES - 1) + 1;
        int outputs = header.integer("num_tree_per_iteration", 1, SizeLimits.FEATURES);
        int count = sections.size() - 1;
        if (count % outputs != 0
                || (header.has("tree_sizes") && header.words("tree_sizes").size() != count)) {
            throw header.error("tree_sizes", "The file has " + count + " trees, which its header belies.", DAMAGED);
        }
        // A custom objective leaves no line, and its predictions are the raw scores.
        List<String> objective = header.has(OBJECTIVE) ? header.words(OBJECTIVE) : List.of();
        Optional<LinkFunction> link = link(header, objective);
        double scale = steepness(header, objective) * (header.has("average_output") ? (double) outputs / count : 1);
        List<TreeNode> trees = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            LightGbmTree tree = new LightGbmTree(sections.get(t + 1), t % outputs, scale);
            trees.add(sections.get(t + 1).placing(() -> tree.link(0)));
        }
        TreeEnsemble scores = described(header.placing(() -> TreeEnsemble.of(inputs, outputs, trees)), header);
        return link.<Predictor>map(function -> header.placing(() -> new LinkedPredictor(scores, function)))
                .orElse(scores);
    }

    private static Optional<LinkFunction> link(LightGbmSection header, List<String> objective) {
        if (objective.contains("sqrt")) {
            throw header.error(
                    OBJECTIVE, "The option reg_sqrt is not supported.", "Train on the target itself, or on its root.");
        }
        return switch (objective.isEmpty() ? "custom" : objective.get(0)) {
            case "regression",
                    "regression_l1",
                    "huber",
                    "fair",
                    "quantile",
                    "mape",
                    "lambdarank",
                    "rank_xendcg",
                    "custom" -> Optional.empty();
            case "poisson", "gamma", "tweedie" -> Optional.of(LinkFunction.EXP);
            case "binary" -> Optional.of(LinkFunction.TWO_CLASSES);
            case "multiclass" -> Optional.of(LinkFunction.SOFTMAX);
            case "multiclassova", "cross_entropy", "xentropy" -> Optional.of(LinkFunction.SIGMOID);
            case "cross_entropy_lambda", "xentlambda" -> Optional.of(LinkFunction.SOFTPLUS);
            default ->
                throw header.error(
                        OBJECTIVE,
                        "The objective " + Hints.quote(objective.get(0)) + " is not supported.",
                        "Train with one that predicts a number or a probability, such as regression or binary.");
        };
    }

    /** What the score is multiplied by inside the sigmoid. */
    private static double steepness(LightGbmSection header, List<String> objective) {
        String prefix = "sigmoid:";
        return objective.stream()
                .filter(word -> word.startsWith(prefix))
                .mapToDouble(word -> header.number(OBJECTIVE, word.substring(prefix.length())))
                .findFirst()
                .orElse(1);
    }

    private static TreeEnsemble described(TreeEnsemble ensemble, LightGbmSection header) {
        List<String> names = header.words("feature_names");
        boolean unnamed =
                IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("Column_" + i));
        List<String> ranges = header.words(RANGES);
        List<Interval> domain = ranges.stream().map(word -> range(header, word)).toList();
        List<Integer> codes = IntStream.range(0, ranges.size())
                .filter(i -> !ranges.get(i).equals("none") && !ranges.get(i).startsWith("["))
                .boxed()
                .toList();
        return header.placing(() -> ensemble.described(unnamed ? List.of() : names, List.of(), domain, codes));
    }

    /** {@code [low:high]} for numbers, the codes for categories, with -1 for all others, or {@code none}. */
    private static Interval range(LightGbmSection header, String word) {
        double[] values = Arrays.stream(word.replaceAll("^\\[|]$", "").split(":", -1))
                .filter(part -> !word.equals("none"))
                .mapToDouble(part -> header.number(RANGES, part))
                .filter(value -> word.startsWith("[") || value >= 0)
                .toArray();
        return new Interval(
                Arrays.stream(values).min().orElse(Double.NEGATIVE_INFINITY),
                Arrays.stream(values).max().orElse(Double.POSITIVE_INFINITY));
    }
}
