package org.hullbound.formats.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.trees.NodeTable;

/** Our own file for a tree ensemble. A tree is a list of nodes, the root first, so depth needs no nesting. */
final class EnsembleJson {
    private EnsembleJson() {}

    static TreeEnsemble read(Json root) {
        root.requireFormatVersion();
        root.allowOnly(
                "formatVersion",
                "inputs",
                "outputs",
                "domain",
                "inputLimits",
                "integerInputs",
                "inputCount",
                "outputCount",
                "trees");
        int inputs = count(root.get("inputCount"));
        int outputs = count(root.get("outputCount"));
        List<TreeNode> trees = root.get("trees").items().stream()
                .map(tree -> {
                    Nodes nodes = new Nodes(tree.get("nodes").items());
                    tree.allowOnly("nodes");
                    return tree.placing(() -> nodes.link(0));
                })
                .toList();
        var inputNames = root.optional("inputs").map(Json::strings).orElse(List.of());
        var outputNames = root.optional("outputs").map(Json::strings).orElse(List.of());
        var domain = root.optional("domain").map(NetworkJson::ranges).orElse(List.of());
        var integers =
                root.optional("integerInputs").map(NetworkJson::positions).orElse(List.of());
        var limits = root.optional("inputLimits").map(NetworkJson::ranges).orElse(List.of());
        return root.placing(() -> TreeEnsemble.of(inputs, outputs, trees)
                .described(inputNames, outputNames, domain, integers)
                .withInputLimits(limits));
    }

    static Map<String, Object> document(TreeEnsemble ensemble) {
        Map<String, Object> document = NetworkJson.header(ensemble);
        document.put("inputCount", ensemble.inputCount());
        document.put("outputCount", ensemble.outputCount());
        List<Object> trees = new ArrayList<>();
        for (TreeNode tree : ensemble.trees()) {
            List<Object> nodes = new ArrayList<>();
            list(tree, nodes);
            trees.add(Map.of("nodes", nodes));
        }
        document.put("trees", trees);
        return document;
    }

    private static int list(TreeNode node, List<Object> nodes) {
        int number = nodes.size();
        Map<String, Object> fields = new LinkedHashMap<>();
        nodes.add(fields);
        if (node instanceof TreeNode.Split split) {
            fields.put("input", split.input());
            fields.put("thresholds", split.thresholds());
            fields.put("left", list(split.left(), nodes));
            fields.put("right", list(split.right(), nodes));
        } else {
            fields.put(
                    "terms",
                    ((TreeNode.Leaf) node)
                            .terms().stream()
                                    .map(term -> List.of(term.output(), term.input(), term.weight()))
                                    .toList());
        }
        return number;
    }

    private static int count(Json value) {
        int count = NetworkJson.position(value, "a count");
        if (count > SizeLimits.FEATURES) {
            throw value.error("This is more than the limit of " + SizeLimits.FEATURES + ".", "Use a smaller model.");
        }
        return count;
    }

    private record Nodes(List<Json> nodes) implements NodeTable {
        @Override
        public int size() {
            return nodes.size();
        }

        @Override
        public boolean isLeaf(int node) {
            return nodes.get(node).has("terms");
        }

        @Override
        public int left(int node) {
            return NetworkJson.position(nodes.get(node).get("left"), "a node");
        }

        @Override
        public int right(int node) {
            return NetworkJson.position(nodes.get(node).get("right"), "a node");
        }

        @Override
        public TreeNode leaf(int node) {
            nodes.get(node).allowOnly("terms");
            return new TreeNode.Leaf(nodes.get(node).get("terms").items().stream()
                    .map(Nodes::term)
                    .toList());
        }

        @Override
        public TreeNode split(int node, TreeNode left, TreeNode right) {
            Json fields = nodes.get(node);
            fields.allowOnly("input", "thresholds", "left", "right");
            int input = NetworkJson.position(fields.get("input"), "an input");
            return new TreeNode.Split(input, fields.get("thresholds").numbers(), left, right);
        }

        private static TreeNode.Term term(Json term) {
            List<Json> parts = term.items();
            if (parts.size() != 3) {
                throw term.error("A term has three numbers.", "Give its output, its input or -1, and its weight.");
            }
            return new TreeNode.Term(
                    NetworkJson.position(parts.get(0), "an output"),
                    NetworkJson.position(parts.get(1), "an input"),
                    parts.get(2).number());
        }
    }
}
