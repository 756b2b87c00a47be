package org.hullbound.formats.internal.onnx.ops;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.symbolic.Circuit;
import org.hullbound.formats.internal.symbolic.Extrema;

/**
 * One node as its operator sees it.
 *
 * @param inputs in order, with an empty entry for one that is left out
 * @param attributes by name
 * @param outputs their names, with an empty one for an output that is left out
 * @param opset the version of the standard operators
 * @param circuit where the arithmetic is done
 * @param decoder reads a tensor that an attribute holds
 */
public record Call(
        List<Optional<Tensor>> inputs,
        Map<String, AttributeProto> attributes,
        List<String> outputs,
        long opset,
        Circuit circuit,
        Function<TensorProto, Tensor> decoder) {

    static InvalidInputException noActivation() {
        return Circuit.noActivation();
    }

    static InvalidInputException unsupported(String fault) {
        return Circuit.unsupported(fault);
    }

    /** Which branch an If node takes. */
    public boolean isTrue() {
        return input(0).single() != 0;
    }

    Tensor input(int index) {
        return optional(index).orElseThrow(() -> Dims.malformed("input " + index + " is missing"));
    }

    Optional<Tensor> optional(int index) {
        return index < inputs.size() ? inputs.get(index) : Optional.empty();
    }

    List<Tensor> all() {
        return IntStream.range(0, Math.max(1, inputs.size()))
                .mapToObj(this::input)
                .toList();
    }

    Extrema extrema() {
        return new Extrema(circuit);
    }

    public Optional<AttributeProto> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    int integer(String name, int otherwise) {
        return attribute(name).map(value -> saturated(value.getI())).orElse(otherwise);
    }

    double real(String name, double otherwise) {
        return attribute(name).map(value -> (double) value.getF()).orElse(otherwise);
    }

    String text(String name, String otherwise) {
        return attribute(name).map(value -> value.getS().toStringUtf8()).orElse(otherwise);
    }

    double[] reals(String name, double... otherwise) {
        return attribute(name)
                .map(value -> value.getFloatsList().stream()
                        .mapToDouble(Float::doubleValue)
                        .toArray())
                .orElse(otherwise);
    }

    Optional<int[]> ints(String name) {
        return attribute(name)
                .map(value ->
                        value.getIntsList().stream().mapToInt(Call::saturated).toArray());
    }

    /** A list that old opsets give as an attribute, and new ones as an input. */
    Optional<int[]> ints(String name, int input) {
        return optional(input).map(Tensor::ints).or(() -> ints(name));
    }

    int[] requiredInts(String name, int input) {
        return ints(name, input).orElseThrow(() -> Dims.malformed(name + " is missing"));
    }

    private static int saturated(long value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value));
    }
}
