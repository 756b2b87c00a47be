package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.formats.internal.onnx.ops.Dims;
import org.hullbound.formats.internal.onnx.ops.Tensor;

/** A node's attributes. A list that is not there is empty. */
record Attributes(NodeProto node, TensorDecoder decoder) {
    Optional<AttributeProto> find(String name) {
        return node.getAttributeList().stream()
                .filter(attribute -> attribute.getName().equals(name))
                .findFirst();
    }

    String text(String name, String otherwise) {
        return find(name).map(attribute -> attribute.getS().toStringUtf8()).orElse(otherwise);
    }

    List<String> texts(String name) {
        return find(name).map(AttributeProto::getStringsList).orElse(List.of()).stream()
                .map(ByteString::toStringUtf8)
                .toList();
    }

    long integer(String name, long otherwise) {
        return find(name).map(AttributeProto::getI).orElse(otherwise);
    }

    double real(String name, float otherwise) {
        return find(name).map(AttributeProto::getF).orElse(otherwise);
    }

    /** Whole numbers or reals, from a list, or from the tensor that holds them in double precision. */
    double[] numbers(String name) {
        return find(name + "_as_tensor")
                .map(attribute -> numbers(attribute.getT(), decoder))
                .or(() -> find(name)
                        .map(list -> list.getIntsCount() > 0
                                ? list.getIntsList().stream()
                                        .mapToDouble(Long::doubleValue)
                                        .toArray()
                                : list.getFloatsList().stream()
                                        .mapToDouble(Float::doubleValue)
                                        .toArray()))
                .orElse(new double[0]);
    }

    double[] numbers(String name, int count) {
        double[] numbers = numbers(name);
        Dims.require(numbers.length == count, name + " has " + numbers.length + " entries, and needs " + count);
        return numbers;
    }

    static double[] numbers(TensorProto stored, TensorDecoder decoder) {
        Tensor tensor = decoder.decode(stored);
        return IntStream.range(0, tensor.size()).mapToDouble(tensor::number).toArray();
    }
}
