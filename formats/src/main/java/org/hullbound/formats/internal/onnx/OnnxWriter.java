package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto.Dimension;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Matrix;
import org.hullbound.api.network.Network;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.NetworkJson;

/** Writes a network as a graph in double precision, from {@code input} to {@code output}, with a batch axis first. */
public final class OnnxWriter {
    private static final int IR_VERSION = 7;

    /** The first in which ONNX Runtime has every op that is used here for doubles. */
    private static final int OPSET = 14;

    private final GraphProto.Builder graph = GraphProto.newBuilder().setName("network");

    private long entries;

    private OnnxWriter() {}

    public static byte[] format(Network network) {
        OnnxWriter writer = new OnnxWriter();
        List<String> values = new ArrayList<>(List.of("input"));
        for (Layer layer : network.layers()) {
            values.add(writer.activate(layer, writer.sum(layer, values)));
        }
        writer.graph
                .addNode(NodeProto.newBuilder()
                        .setOpType("Identity")
                        .addInput(values.get(values.size() - 1))
                        .addOutput("output"))
                .addInput(rows("input", network.inputCount()))
                .addOutput(rows("output", network.outputCount()));
        return ModelProto.newBuilder()
                .setIrVersion(IR_VERSION)
                .setProducerName("hullbound")
                .addOpsetImport(OperatorSetIdProto.newBuilder().setDomain("").setVersion(OPSET))
                .setGraph(writer.graph)
                .addMetadataProps(StringStringEntryProto.newBuilder()
                        .setKey(OnnxReader.DESCRIPTION_KEY)
                        .setValue(NetworkJson.description(network)))
                .build()
                .toByteArray();
    }

    private String sum(Layer layer, List<String> values) {
        String sum = constant(IntStream.range(0, layer.size()).mapToDouble(layer::bias), layer.size());
        for (Link link : layer.links()) {
            Matrix matrix = link.weights();
            entries += (long) matrix.rows() * matrix.columns();
            if (entries > SizeLimits.WEIGHTS) {
                throw new InvalidInputException(
                        "With its zeros, the network has too many weights for an ONNX file.", "Write it as JSON.");
            }
            String weights = constant(
                    Arrays.stream(matrix.toArray()).flatMapToDouble(Arrays::stream), matrix.rows(), matrix.columns());
            sum = node("Gemm", values.get(link.source() + 1), weights, sum);
            graph.getNodeBuilder(graph.getNodeCount() - 1)
                    .addAttribute(AttributeProto.newBuilder()
                            .setName("transB")
                            .setType(AttributeProto.AttributeType.INT)
                            .setI(1));
        }
        return sum;
    }

    /** LeakyRelu holds its slope as a float, so a selection stands in for it. */
    private String activate(Layer layer, String sum) {
        double[] slopes =
                IntStream.range(0, layer.size()).mapToDouble(layer::slope).toArray();
        if (Arrays.stream(slopes).allMatch(slope -> slope == 1)) {
            return sum;
        }
        if (Arrays.stream(slopes).allMatch(slope -> slope == 0)) {
            return node("Relu", sum);
        }
        String positive = node("Greater", sum, constant(DoubleStream.of(0)));
        return node("Where", positive, sum, node("Mul", sum, constant(Arrays.stream(slopes), slopes.length)));
    }

    private String node(String op, String... inputs) {
        String name = op + "_" + graph.getNodeCount();
        graph.addNode(NodeProto.newBuilder()
                .setName(name)
                .setOpType(op)
                .addAllInput(List.of(inputs))
                .addOutput(name));
        return name;
    }

    private String constant(DoubleStream values, long... dims) {
        String name = "constant_" + graph.getInitializerCount();
        TensorProto.Builder tensor =
                TensorProto.newBuilder().setName(name).setDataType(TensorProto.DataType.DOUBLE_VALUE);
        Arrays.stream(dims).forEach(tensor::addDims);
        values.forEachOrdered(tensor::addDoubleData);
        graph.addInitializer(tensor);
        return name;
    }

    private static ValueInfoProto rows(String name, int width) {
        ValueInfoProto.Builder info = ValueInfoProto.newBuilder().setName(name);
        info.getTypeBuilder()
                .getTensorTypeBuilder()
                .setElemType(TensorProto.DataType.DOUBLE_VALUE)
                .getShapeBuilder()
                .addDim(Dimension.newBuilder().setDimParam("batch"))
                .addDim(Dimension.newBuilder().setDimValue(width));
        return info.build();
    }
}
