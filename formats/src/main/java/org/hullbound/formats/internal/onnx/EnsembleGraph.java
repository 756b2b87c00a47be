package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.onnx.PipelineSteps.Values;
import org.hullbound.formats.internal.onnx.PipelineValue.Constant;
import org.hullbound.formats.internal.onnx.PipelineValue.Linked;
import org.hullbound.formats.internal.onnx.PipelineValue.Score;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.symbolic.Budget;

/** Reads a graph around ONNX-ML's tree ensembles. The steps before the trees are folded into their thresholds. */
final class EnsembleGraph {
    private static final Set<String> DOMAINS = Set.of("", "ai.onnx", "ai.onnx.ml");
    private static final Values LEFT_OUT = new Values(DataType.UNDEFINED, List.of());

    private final GraphProto graph;
    private final List<GraphInput> inputs;
    private final TensorDecoder decoder;
    private final Budget budget;
    private final PipelineSteps steps;
    private final Map<String, TensorProto> stored = new HashMap<>();
    private final Map<String, Values> values = new HashMap<>();
    private final List<EnsembleNode> ensembles = new ArrayList<>();
    private final List<Integer> integerInputs = new ArrayList<>();
    private int inputCount;
    private int targetCount;

    EnsembleGraph(GraphProto graph, TensorDecoder decoder, Budget budget) {
        this.graph = graph;
        this.inputs = GraphInput.of(graph);
        this.decoder = decoder;
        this.budget = budget;
        this.steps = new PipelineSteps(budget);
        graph.getInitializerList().forEach(tensor -> stored.put(tensor.getName(), tensor));
    }

    static boolean hasTrees(GraphProto graph) {
        return graph.getNodeList().stream().anyMatch(EnsembleGraph::isEnsemble);
    }

    private static boolean isEnsemble(NodeProto node) {
        return node.getOpType().startsWith("TreeEnsemble");
    }

    Predictor read() {
        inputs.forEach(this::feed);
        List<String> wanted =
                graph.getOutputList().stream().map(ValueInfoProto::getName).toList();
        for (NodeProto node : NodeOrder.needed(graph.getNodeList(), wanted)) {
            try {
                run(node);
            } catch (InvalidInputException e) {
                throw e.at(Interpreter.place(node));
            }
        }
        List<PipelineValue> outputs = new ArrayList<>();
        for (String name : wanted) {
            budget.store(value(name).size());
            outputs.addAll(value(name).elements());
        }
        Dims.require(!outputs.isEmpty() && !ensembles.isEmpty(), "no output has the trees' scores");
        List<String> labels = ensembles.get(0).labels();
        if (!(outputs.get(0) instanceof Linked first)) {
            List<Score> scores = outputs.stream().map(PipelineSteps::score).toList();
            return ensemble(scores, isAllOf(labels, outputs) ? labels : List.of());
        }
        int[] kept = new int[outputs.size()];
        for (int k = 0; k < kept.length; k++) {
            budget.work(first.scores().size());
            if (!(outputs.get(k) instanceof Linked next
                    && next.link() == first.link()
                    && next.scores().equals(first.scores()))) {
                throw PipelineSteps.unsupported("More than one link function");
            }
            kept[k] = next.output();
        }
        return new LinkedPredictor(ensemble(first.scores(), List.of()), first.link()).keepOutputs(kept);
    }

    /** Whether the outputs come straight from one classifier. */
    private boolean isAllOf(List<String> labels, List<PipelineValue> outputs) {
        return ensembles.size() == 1
                && !labels.isEmpty()
                && outputs.equals(ensembles.get(0).outputs());
    }

    /** An integer input is the nearest whole number, so that an LP's round-off cannot change a code. */
    private void feed(GraphInput input) {
        if (input.isOpenList()) {
            throw input.unknownWidth();
        }
        int width = input.size() / input.rows();
        Dims.require(width <= SizeLimits.FEATURES - inputCount, "its inputs pass the limit of " + SizeLimits.FEATURES);
        boolean whole = input.type() == DataType.INT64 || input.type() == DataType.INT32;
        DoubleUnaryOperator rounding = whole ? Math::rint : PipelineSteps.rounding(input.type());
        List<PipelineValue> features = new ArrayList<>();
        for (int k = 0; k < width; k++, inputCount++) {
            features.add(Feature.of(inputCount, rounding));
            if (whole) {
                integerInputs.add(inputCount);
            }
        }
        values.put(input.name(), new Values(input.type(), features));
    }

    private void run(NodeProto node) {
        Attributes attributes = new Attributes(node, decoder);
        List<Values> arguments = node.getInputList().stream().map(this::value).toList();
        budget.work(arguments.stream().mapToLong(Values::size).sum());
        if (!DOMAINS.contains(node.getDomain()) || node.getOpType().equals("TreeEnsemble")) {
            throw new InvalidInputException(
                    "This operator is not supported with trees.",
                    "Export with target_opset={'ai.onnx.ml': 3}, and with no custom operators.");
        }
        Values result;
        if (isEnsemble(node)) {
            Dims.require(arguments.size() == 1, "it needs one input");
            EnsembleNode ensemble =
                    new EnsembleNode(attributes, arguments.get(0).elements(), targetCount);
            budget.store(8L * ensemble.targetCount());
            ensembles.add(ensemble);
            targetCount += ensemble.targetCount();
            result = new Values(DataType.FLOAT, ensemble.outputs());
        } else if (node.getOpType().equals("Constant")) {
            result = constants(attributes
                    .find("value")
                    .orElseThrow(() -> PipelineSteps.unsupported("A constant that is no tensor"))
                    .getT());
        } else {
            result = steps.run(attributes, arguments);
        }
        // A classifier's first output is its label.
        values.put(node.getOutput(node.getOutputCount() - 1), result);
    }

    private Values value(String name) {
        if (name.isEmpty()) {
            return LEFT_OUT;
        }
        return values.computeIfAbsent(name, unused -> {
            TensorProto tensor = stored.get(name);
            if (tensor == null) {
                throw Dims.malformed("the value " + Hints.quote(name) + " is a label, or nothing makes it");
            }
            return constants(tensor);
        });
    }

    private Values constants(TensorProto tensor) {
        return new Values(
                Objects.requireNonNullElse(DataType.forNumber(tensor.getDataType()), DataType.UNDEFINED),
                Arrays.stream(Attributes.numbers(tensor, decoder))
                        .<PipelineValue>mapToObj(Constant::new)
                        .toList());
    }

    private TreeEnsemble ensemble(List<Score> scores, List<String> outputNames) {
        Map<Integer, List<Term>> uses = new HashMap<>();
        List<Term> constants = new ArrayList<>();
        for (int o = 0; o < scores.size(); o++) {
            budget.store(4L * scores.get(o).weights().size());
            constants.add(new Term(o, Term.CONSTANT, scores.get(o).constant()));
            for (var entry : scores.get(o).weights().entrySet()) {
                uses.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>())
                        .add(new Term(o, Term.CONSTANT, entry.getValue()));
            }
        }
        List<TreeNode> trees = new ArrayList<>();
        ensembles.forEach(ensemble ->
                trees.addAll(ensemble.trees(target -> uses.getOrDefault(target, List.of()), budget)));
        trees.add(new TreeNode.Leaf(constants));
        // A pipeline fitted on a data frame has an input for each column, under the column's name.
        boolean named = inputs.size() > 1 && inputs.size() == inputCount;
        List<Interval> limits =
                IntStream.range(0, inputCount).mapToObj(steps::knownCodes).toList();
        return TreeEnsemble.of(inputCount, scores.size(), trees)
                .described(
                        named ? inputs.stream().map(GraphInput::name).toList() : List.of(),
                        outputNames,
                        List.of(),
                        integerInputs)
                .withInputLimits(
                        limits.stream().anyMatch(range -> Double.isFinite(range.lower())) ? limits : List.of());
    }
}
