package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.ModelProto;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.onnx.ops.Tensor;
import org.hullbound.formats.internal.symbolic.Affine;
import org.hullbound.formats.internal.symbolic.Budget;
import org.hullbound.formats.internal.symbolic.Circuit;
import org.hullbound.formats.internal.symbolic.Lowered;
import org.hullbound.formats.internal.symbolic.Lowering;

/** Feeds a graph symbols in place of numbers, and lowers what comes out to a network. */
final class GraphTracer {
    /** Less than what one weight in the file allows, so only a graph with hardly a weight for its inputs runs out. */
    private static final int VALUES_PER_INPUT = 100;

    private final ModelProto model;
    private final List<GraphInput> inputs;
    private final Budget budget;
    private final TensorDecoder decoder;
    private final int inputCount;
    private boolean sawMirrors;

    GraphTracer(ModelProto model, List<GraphInput> inputs, Budget budget, TensorDecoder decoder) {
        long count = inputs.stream().mapToLong(GraphInput::size).sum();
        Dims.require(count > 0, "it has no inputs");
        SizeLimits.requireNetworkSize(0, count, 0);
        long features = count / batchRows(inputs);
        // Weights in other files are credited only as they are read.
        if (!budget.hasRoomFor(VALUES_PER_INPUT * features) && !ExternalData.isUsedBy(model)) {
            throw new InvalidInputException(
                    String.format(
                            Locale.ROOT,
                            "The graph declares %,d inputs, which is more than the limit for a file of its size.",
                            features),
                    "Check the shape of the input: the file has no weights for so many. Export with a batch of 1.");
        }
        this.model = model;
        this.inputs = inputs;
        this.budget = budget;
        this.decoder = decoder;
        this.inputCount = (int) count;
    }

    /** Keras writes a parametric ReLU as {@code relu(x) - a * relu(-x)}, whose convexity shows only once merged. */
    Lowered trace() {
        Lowered plain = trace(false);
        if (!sawMirrors || generalOutputs(plain) == 0) {
            return plain;
        }
        Lowered merged = trace(true);
        return generalOutputs(merged) < generalOutputs(plain) ? merged : plain;
    }

    private Lowered trace(boolean mergesMirrors) {
        int rows = batchRows(inputs);
        if (rows > 1) {
            // Two rows are enough, unless the graph has its batch size built in.
            Optional<Lowered> row = asBatch(rows, 2, mergesMirrors).or(() -> asBatch(rows, rows, mergesMirrors));
            if (row.isPresent()) {
                return row.get();
            }
        }
        Circuit circuit = new Circuit(inputCount, budget, mergesMirrors);
        Map<String, Tensor> fed = new HashMap<>();
        int next = 0;
        for (GraphInput input : inputs) {
            int first = next;
            fed.put(input.name(), input.asDeclared(circuit, i -> first + i));
            next += input.size();
        }
        List<Affine> outputs = row(run(circuit, fed), 0, 1);
        Dims.require(!outputs.isEmpty(), "it has no outputs");
        if (inputs.stream().allMatch(GraphInput::isOpenList)
                && asBatch(1, 2, mergesMirrors).isEmpty()) {
            throw inputs.get(0).unknownWidth();
        }
        return described(new Lowering(circuit, 0, inputCount).lower(outputs).orElseThrow(), circuit);
    }

    /**
     * The network of one row, where the first axis proves to be a batch. The first row gets one set of symbols and all
     * others a second, and each row's outputs must be the same function of its own symbols alone.
     */
    private Optional<Lowered> asBatch(int declaredRows, int rows, boolean mergesMirrors) {
        int width = inputCount / declaredRows;
        Circuit circuit = new Circuit(2 * width, budget, mergesMirrors);
        Map<String, Tensor> fed = new HashMap<>();
        int next = 0;
        for (GraphInput input : inputs) {
            int first = next;
            int features = input.size() / declaredRows;
            fed.put(
                    input.name(),
                    input.withRows(rows, circuit, i -> first + i % features + (i < features ? 0 : width)));
            next += features;
        }
        List<Tensor> outputs;
        try {
            outputs = run(circuit, fed);
        } catch (InvalidInputException notABatch) {
            if (budget.isExceeded()) {
                throw notABatch;
            }
            // A fault that is not about the batch shows again when the graph is run as declared.
            return Optional.empty();
        }
        if (outputs.isEmpty() || outputs.stream().anyMatch(out -> out.size() == 0 || out.size() % rows != 0)) {
            return Optional.empty();
        }
        List<Affine> second = row(outputs, 1, rows);
        if (IntStream.range(2, rows)
                .anyMatch(index -> !row(outputs, index, rows).equals(second))) {
            return Optional.empty();
        }
        Optional<Lowered> other = new Lowering(circuit, width, width).lower(second);
        return new Lowering(circuit, 0, width)
                .lower(row(outputs, 0, rows))
                .filter(first -> other.equals(Optional.of(first)))
                .map(first -> described(first, circuit));
    }

    private static Lowered described(Lowered lowered, Circuit circuit) {
        return lowered.with(circuit.integers().describe(lowered.skeleton()));
    }

    /** The length of a first axis that all inputs share, and else 1. */
    private static int batchRows(List<GraphInput> inputs) {
        int rows = inputs.get(0).rows();
        return inputs.stream().allMatch(input -> input.rows() == rows) ? rows : 1;
    }

    private List<Tensor> run(Circuit circuit, Map<String, Tensor> fed) {
        List<Tensor> outputs = new Interpreter(model, circuit, decoder).run(model.getGraph(), fed);
        sawMirrors |= circuit.hasMirrors();
        outputs.forEach(Tensor::requireContinuous);
        SizeLimits.requireNetworkSize(
                0, outputs.stream().mapToLong(Tensor::size).sum(), 0);
        return outputs;
    }

    private static List<Affine> row(List<Tensor> tensors, int index, int rows) {
        return tensors.stream()
                .flatMap(tensor -> IntStream.range(0, tensor.size() / rows)
                        .mapToObj(i -> tensor.get(index * (tensor.size() / rows) + i)))
                .toList();
    }

    private static long generalOutputs(Lowered lowered) {
        Predictor network = lowered.scores();
        return IntStream.range(0, network.outputCount())
                .filter(output -> network.shape(output) == Shape.GENERAL)
                .count();
    }
}
