package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A classifier's labels: the output that has its verdict, which is left out, and the names of its classes. */
final class Labels {
    private static final Set<String> VERDICTS =
            Set.of("ArgMax", "ArgMin", "Binarizer", "LinearClassifier", "TreeEnsembleClassifier");

    private static final Set<Integer> LABEL_TYPES =
            Set.of(DataType.INT64_VALUE, DataType.INT32_VALUE, DataType.STRING_VALUE, DataType.BOOL_VALUE);

    private Labels() {}

    /** The graph without the outputs that are labels made from a verdict, unless it has no others. */
    static GraphProto without(GraphProto graph) {
        if (graph.getOutputCount() < 2) {
            return graph;
        }
        List<String> outputs =
                graph.getOutputList().stream().map(ValueInfoProto::getName).toList();
        Set<String> verdicts = new HashSet<>();
        for (NodeProto node : NodeOrder.needed(graph.getNodeList(), outputs)) {
            if (node.getInputList().stream().anyMatch(verdicts::contains)) {
                verdicts.addAll(node.getOutputList());
            } else if (VERDICTS.contains(node.getOpType())) {
                node.getOutputList().stream().limit(1).forEach(verdicts::add);
            }
        }
        List<ValueInfoProto> others = graph.getOutputList().stream()
                .filter(output -> !verdicts.contains(output.getName())
                        || !LABEL_TYPES.contains(
                                output.getType().getTensorType().getElemType()))
                .toList();
        return others.isEmpty()
                ? graph
                : graph.toBuilder().clearOutput().addAllOutput(others).build();
    }

    /** The classes by which a graph's only output is keyed, or an empty list. */
    static List<String> ofClasses(GraphProto graph) {
        return graph.getNodeList().stream()
                .filter(node -> node.getOpType().equals("ZipMap") && graph.getOutputCount() == 1)
                .filter(node -> node.getOutputList().contains(graph.getOutput(0).getName()))
                .flatMap(node -> node.getAttributeList().stream())
                .flatMap(Labels::entries)
                .toList();
    }

    private static Stream<String> entries(AttributeProto list) {
        return Stream.concat(
                list.getIntsList().stream().map(String::valueOf),
                list.getStringsList().stream().map(ByteString::toStringUtf8));
    }
}
