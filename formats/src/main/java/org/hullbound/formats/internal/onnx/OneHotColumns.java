package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.NetworkBuilder;

/**
 * Rewrites a graph so that its one-hot encoders can be traced. An input of text becomes an input for each category. The
 * cast before an encoder of numbers is skipped, since the encoder takes whole numbers only.
 */
final class OneHotColumns {
    private final GraphProto.Builder graph;
    private final Map<String, List<String>> categories = new HashMap<>();

    OneHotColumns(GraphProto original) {
        this.graph = original.toBuilder();
        if (original.getNodeList().stream().noneMatch(OneHotColumns::isEncoder)) {
            return;
        }
        Map<String, NodeProto> casts = new HashMap<>();
        Map<String, Integer> readers = new HashMap<>();
        for (NodeProto node : original.getNodeList()) {
            NodeOrder.reads(node).forEach(name -> readers.merge(name, 1, Integer::sum));
            if (isCastToLong(node)) {
                casts.put(node.getOutput(0), node);
            }
        }
        Map<String, ValueInfoProto.Builder> texts = new HashMap<>();
        graph.getInputBuilderList().stream()
                .filter(input -> isOneText(input.getType().getTensorType()))
                .filter(input -> readers.getOrDefault(input.getName(), 0) == 1)
                .forEach(input -> texts.put(input.getName(), input));
        for (int n = 0; n < original.getNodeCount(); n++) {
            NodeProto node = original.getNode(n);
            if (isEncoder(node)) {
                NodeProto cast = casts.get(node.getInput(0));
                ValueInfoProto.Builder text = texts.get(node.getInput(0));
                if (cast != null) {
                    graph.getNodeBuilder(n).setInput(0, cast.getInput(0));
                } else if (text != null) {
                    expand(text, graph.getNodeBuilder(n));
                }
            }
        }
    }

    GraphProto graph() {
        return graph.build();
    }

    /** A pipeline fitted on a data frame has an input for each column, under the column's name. */
    void describe(NetworkBuilder network, List<GraphInput> inputs, int inputCount) {
        int rows = inputs.stream().mapToInt(GraphInput::size).sum() / inputCount;
        List<String> names = new ArrayList<>();
        List<Categorical> columns = new ArrayList<>();
        int first = 0;
        for (GraphInput input : inputs) {
            List<String> own = categories.get(input.name());
            if (own == null) {
                names.add(input.name());
            } else {
                own.forEach(category -> names.add(input.name() + "=" + category));
                columns.add(new Categorical(
                        input.name(),
                        own,
                        IntStream.range(first, first + own.size()).boxed().toList()));
            }
            first += input.size() / rows;
        }
        network.categoricals(columns);
        if (names.size() > 1 && names.size() == inputCount) {
            network.inputNames(names);
        }
    }

    private void expand(ValueInfoProto.Builder input, NodeProto.Builder encoder) {
        List<String> names = encoder.getAttributeList().stream()
                .filter(attribute -> attribute.getName().equals("cats_strings"))
                .flatMap(attribute -> attribute.getStringsList().stream())
                .map(ByteString::toStringUtf8)
                .toList();
        if (!names.isEmpty()) {
            categories.put(input.getName(), names);
            input.getTypeBuilder()
                    .getTensorTypeBuilder()
                    .setElemType(DataType.FLOAT_VALUE)
                    .getShapeBuilder()
                    .addDimBuilder()
                    .setDimValue(names.size());
            encoder.setOpType("Identity").clearDomain().clearAttribute();
        }
    }

    private static boolean isEncoder(NodeProto node) {
        return node.getOpType().equals("OneHotEncoder")
                && node.getDomain().equals("ai.onnx.ml")
                && node.getInputCount() == 1;
    }

    private static boolean isCastToLong(NodeProto node) {
        return node.getOpType().equals("Cast")
                && node.getInputCount() == 1
                && node.getOutputCount() == 1
                && node.getAttributeList().stream()
                        .filter(attribute -> attribute.getName().equals("to"))
                        .map(AttributeProto::getI)
                        .anyMatch(type -> type == DataType.INT64_VALUE);
    }

    private static boolean isOneText(TypeProto.Tensor type) {
        return type.getElemType() == DataType.STRING_VALUE
                && type.getShape().getDimCount() > 0
                && type.getShape().getDimList().stream().allMatch(dim -> dim.getDimValue() <= 1);
    }
}
