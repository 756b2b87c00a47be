package org.hullbound.formats.internal.trees;

import static org.hullbound.formats.internal.trees.NodeTable.DAMAGED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;

/** Reads what XGBoost's {@code save_model} writes, as the function that {@code Booster.predict} computes. */
public final class XgboostReader {
    private XgboostReader() {}

    public static boolean holdsModel(Json root) {
        return root.has("learner");
    }

    public static Predictor read(Json root) {
        Json learner = root.get("learner");
        if (!learner.has("learner_model_param") || learner.has("learner_train_param")) {
            throw learner.error("This is XGBoost's configuration, not a model.", "Write the model with save_model.");
        }
        Json parameters = learner.get("learner_model_param");
        int inputs = count(parameters.get("num_feature"));
        int targets =
                parameters.optional("num_target").map(XgboostReader::count).orElse(1);
        int outputs = Math.max(1, Math.max(targets, count(parameters.get("num_class"))));
        Optional<LinkFunction> link = link(learner.get("objective").get("name"), outputs);
        List<TreeNode> trees = trees(learner.get("gradient_booster"));
        trees.add(base(parameters.get("base_score"), outputs, link));
        List<String> names =
                learner.optional("feature_names").map(Json::strings).orElse(List.of());
        List<String> types =
                learner.optional("feature_types").map(Json::strings).orElse(List.of());
        List<Integer> codes = IntStream.range(0, types.size())
                .filter(i -> types.get(i).equals("c"))
                .boxed()
                .toList();
        TreeEnsemble scores = learner.placing(
                () -> TreeEnsemble.of(inputs, outputs, trees).described(names, List.of(), List.of(), codes));
        return link.<Predictor>map(function -> learner.placing(() -> new LinkedPredictor(scores, function)))
                .orElse(scores);
    }

    private static Optional<LinkFunction> link(Json objective, int outputs) {
        return switch (objective.string()) {
            case "reg:squarederror",
                    "reg:linear",
                    "reg:squaredlogerror",
                    "reg:pseudohubererror",
                    "reg:absoluteerror",
                    "reg:quantileerror",
                    "binary:logitraw",
                    "rank:pairwise",
                    "rank:ndcg",
                    "rank:map" -> Optional.empty();
            case "reg:logistic" -> Optional.of(LinkFunction.SIGMOID);
            case "binary:logistic" -> Optional.of(outputs == 1 ? LinkFunction.TWO_CLASSES : LinkFunction.SIGMOID);
            case "multi:softprob", "multi:softmax" -> Optional.of(LinkFunction.SOFTMAX);
            case "count:poisson", "reg:gamma", "reg:tweedie", "survival:cox", "survival:aft" ->
                Optional.of(LinkFunction.EXP);
            default ->
                throw objective.error(
                        "The objective " + Hints.quote(objective.string()) + " is not supported.",
                        "Train with one that predicts a number or a probability, such as binary:logistic.");
        };
    }

    /** The file has the base score after the link, except under a softmax. Since release 3.1 it is a list. */
    private static TreeNode base(Json text, int outputs, Optional<LinkFunction> link) {
        double[] scores;
        try {
            scores = Arrays.stream(text.string().replaceAll("^\\[|]$", "").split(",", -1))
                    .mapToDouble(Float::parseFloat)
                    .toArray();
        } catch (NumberFormatException e) {
            throw text.error(Hints.quote(text.string()) + " is not a number.", DAMAGED);
        }
        if (scores.length != 1 && scores.length != outputs) {
            throw text.error("There are " + scores.length + " base scores for " + outputs + " outputs.", DAMAGED);
        }
        return text.placing(() -> new TreeNode.Leaf(IntStream.range(0, outputs)
                .mapToObj(o -> new TreeNode.Term(o, TreeNode.Term.CONSTANT, margin(scores[o % scores.length], link)))
                .toList()));
    }

    private static double margin(double score, Optional<LinkFunction> link) {
        if (link.isEmpty() || link.get() == LinkFunction.SOFTMAX) {
            return score;
        }
        return link.get() == LinkFunction.EXP ? Math.log(score) : -Math.log(1 / (float) score - 1);
    }

    private static List<TreeNode> trees(Json booster) {
        String kind = booster.get("name").string();
        boolean dart = kind.equals("dart");
        if (!dart && !kind.equals("gbtree")) {
            throw booster.error(
                    "The booster " + Hints.quote(kind) + " is not supported.",
                    "Use gbtree or dart. A linear model can be written as a row of the problem.");
        }
        Json model = (dart ? booster.get("gbtree") : booster).get("model");
        List<Json> entries = model.get("trees").items();
        int[] groups = XgboostTree.integers(model.get("tree_info"), entries.size());
        Optional<double[]> weights = booster.optional("weight_drop")
                .or(() -> model.optional("weight_drop"))
                .map(list -> XgboostTree.numbers(list, entries.size()));
        List<TreeNode> trees = new ArrayList<>();
        for (int t = 0; t < entries.size(); t++) {
            XgboostTree tree = new XgboostTree(entries.get(t), groups[t], weights.isPresent() ? weights.get()[t] : 1);
            trees.add(entries.get(t).placing(() -> tree.link(0)));
        }
        return trees;
    }

    /** XGBoost writes its parameters as text. */
    static int count(Json text) {
        if (!text.string().matches("[0-9]{1,9}") || Integer.parseInt(text.string()) > SizeLimits.FEATURES) {
            throw text.error(
                    Hints.quote(text.string()) + " is not a count within the limit of " + SizeLimits.FEATURES + ".",
                    "Check that the file is undamaged, and use a smaller model.");
        }
        return Integer.parseInt(text.string());
    }
}
