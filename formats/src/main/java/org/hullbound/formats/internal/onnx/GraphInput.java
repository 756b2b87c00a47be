package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TensorShapeProto.Dimension;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.onnx.ops.ElementTypes;
import org.hullbound.formats.internal.onnx.ops.Tensor;
import org.hullbound.formats.internal.symbolic.Circuit;

/** An input of the graph. A dimension that the file leaves open is a batch, and counts as 1. */
final class GraphInput {
    private final String name;
    private final DataType type;
    private final int[] dims;
    private final boolean openList;

    private GraphInput(ValueInfoProto info) {
        TypeProto.Tensor tensor = info.getType().getTensorType();
        List<Long> given = tensor.getShape().getDimList().stream()
                .map(Dimension::getDimValue)
                .toList();
        name = info.getName();
        type = Objects.requireNonNullElse(DataType.forNumber(tensor.getElemType()), DataType.UNDEFINED);
        dims = TensorDecoder.dims(given.stream().map(dim -> Math.max(1, dim)).toList());
        openList = dims.length == 1 && given.get(0) <= 0;
        if (type == DataType.UNDEFINED || type == DataType.STRING || type == DataType.BOOL) {
            throw new InvalidInputException(
                    "The input " + Hints.quote(name) + " is not a tensor of numbers.",
                    "Export a network that takes numbers, or that gives each text straight to a one-hot encoder.");
        }
        if (!tensor.hasShape() || (dims.length > 1 && dims[0] == 1 && given.get(dims.length - 1) <= 0)) {
            throw unknownWidth();
        }
    }

    /** Old files list their weights as inputs too. */
    static List<GraphInput> of(GraphProto graph) {
        Set<String> weights =
                graph.getInitializerList().stream().map(TensorProto::getName).collect(Collectors.toSet());
        return graph.getInputList().stream()
                .filter(info -> !weights.contains(info.getName()))
                .map(GraphInput::new)
                .toList();
    }

    InvalidInputException unknownWidth() {
        return new InvalidInputException(
                "The file does not say how many features the input " + Hints.quote(name) + " has.",
                "Export the network with a fixed size for each axis but the batch.");
    }

    String name() {
        return name;
    }

    DataType type() {
        return type;
    }

    int size() {
        return Dims.size(dims);
    }

    /** Whether it has one axis of open length, which may be a batch of numbers or a list of features. */
    boolean isOpenList() {
        return openList;
    }

    /** The length of the first axis where that could be a batch, and else 1. */
    int rows() {
        return dims.length > 1 ? dims[0] : 1;
    }

    /** The input as it is declared, with the circuit's input for each element. */
    Tensor asDeclared(Circuit circuit, IntUnaryOperator input) {
        return symbols(dims, circuit, input);
    }

    Tensor withRows(int rows, Circuit circuit, IntUnaryOperator input) {
        int[] batched = dims.clone();
        batched[0] = rows;
        return symbols(batched, circuit, input);
    }

    private Tensor symbols(int[] shape, Circuit circuit, IntUnaryOperator input) {
        return Tensor.of(shape, type, i -> {
            if (ElementTypes.isInteger(type)) {
                circuit.integers().declare(input.applyAsInt(i), ElementTypes.wholeNumbers(type));
            }
            return circuit.input(input.applyAsInt(i));
        });
    }
}
