package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.Networks;
import org.hullbound.formats.Predictors;

/**
 * A graph from a line of text such as {@code h = Gemm x w:4x3 transB=1; y = Relu h}, from {@code x} to {@code y}.
 * Operands are names, floats, {@code [integers]}, {@code _} for none, and random tensors {@code w:DIMS}, or
 * {@code p:DIMS} for positive ones. A list of another type is written {@code int8{1,2}}, with the bits of each 16-bit
 * float, and a cast may name its type, as in {@code to=int8}.
 */
public final class OnnxGraph {
    private static final String TYPES = "bool|u?int\\d+|b?float16|float|double";

    final ModelProto.Builder model = ModelProto.newBuilder().setIrVersion(9);
    final GraphProto.Builder graph = model.getGraphBuilder().setName("test");
    private final Random random = new Random(1);
    private final long[] inputDims;
    private final String program;

    /** An input dimension of 0 is left open. */
    public OnnxGraph(int opset, String inputDims, String program) {
        this.program = program;
        this.inputDims = longs(inputDims, "x");
        model.addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(opset));
        model.addOpsetImport(
                OperatorSetIdProto.newBuilder().setDomain("ai.onnx.ml").setVersion(1));
        var shape = graph.addInputBuilder()
                .setName("x")
                .getTypeBuilder()
                .getTensorTypeBuilder()
                .setElemType(1)
                .getShapeBuilder();
        for (long dim : this.inputDims) {
            var added = shape.addDimBuilder().setDimParam("n");
            if (dim > 0) {
                added.setDimValue(dim);
            }
        }
        graph.addOutput(output("y")).addAllNode(nodes(program));
    }

    /** Negates a leaky ReLU, by way of a function and a constant branch. */
    public static OnnxGraph branching() {
        OnnxGraph graph = new OnnxGraph(18, "0x3", "h = own.Act x slope=0.25; n = Size x; t = Equal n [3]; y = If t");
        graph.model.addOpsetImport(
                OperatorSetIdProto.newBuilder().setDomain("own").setVersion(1));
        graph.model
                .addFunctionsBuilder()
                .setDomain("own")
                .setName("Act")
                .addInput("in")
                .addOutput("out")
                .addAttribute("slope")
                .addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(18))
                .addAllNode(graph.nodes("out = LeakyRelu in alpha=@slope"));
        Map.of("then_branch", "z = Neg h", "else_branch", "z = Tanh h")
                .forEach((name, body) -> graph.graph
                        .getNodeBuilder(3)
                        .addAttributeBuilder()
                        .setName(name)
                        .setType(AttributeType.GRAPH)
                        .getGBuilder()
                        .setName(name)
                        .addAllNode(graph.nodes(body))
                        .addOutput(output("z")));
        return graph;
    }

    private static ValueInfoProto output(String name) {
        ValueInfoProto.Builder info = ValueInfoProto.newBuilder().setName(name);
        info.getTypeBuilder().getTensorTypeBuilder().setElemType(1);
        return info.build();
    }

    private List<NodeProto> nodes(String program) {
        return Arrays.stream(program.split(";", -1)).map(this::node).toList();
    }

    OnnxGraph taking(DataType type) {
        graph.getInputBuilder(0).getTypeBuilder().getTensorTypeBuilder().setElemType(type.getNumber());
        return this;
    }

    OnnxGraph giving(DataType type) {
        graph.getOutputBuilder(0).getTypeBuilder().getTensorTypeBuilder().setElemType(type.getNumber());
        return this;
    }

    public byte[] bytes() {
        return model.build().toByteArray();
    }

    Network read() {
        return Networks.read(new ByteArrayInputStream(bytes()), "test.onnx");
    }

    Predictor predictor() {
        return Predictors.read(new ByteArrayInputStream(bytes()), "test.onnx");
    }

    void assertMatchesRuntime() throws OrtException {
        assertMatchesRuntime(() -> (float) (6 * random.nextDouble() - 3));
    }

    /** Compares with ONNX Runtime at some points. Where the network is one row of a batch, every row is compared. */
    void assertMatchesRuntime(DoubleSupplier coordinates) throws OrtException {
        Predictor network = predictor();
        int width = network.inputCount();
        try (OrtSession session = open(bytes())) {
            for (int trial = 0; trial < 10; trial++) {
                double[] point = new double[(int) Arrays.stream(batchOfOne()).reduce(1, (a, b) -> a * b)];
                Arrays.setAll(point, i -> coordinates.getAsDouble());
                double[] ours = IntStream.range(0, point.length / width)
                        .mapToObj(row -> Arrays.copyOfRange(point, row * width, (row + 1) * width))
                        .flatMapToDouble(row -> Arrays.stream(network.evaluate(row)))
                        .toArray();
                assertClose(ours, run(session, point), 1e-4, program + " at " + Arrays.toString(point));
            }
        }
    }

    double[] run(OrtSession session, double... point) throws OrtException {
        OnnxJavaType type = switch (DataType.forNumber(
                graph.getInput(0).getType().getTensorType().getElemType())) {
            case INT32 -> OnnxJavaType.INT32;
            case INT64 -> OnnxJavaType.INT64;
            default -> OnnxJavaType.FLOAT;
        };
        return run(session, "x", type, batchOfOne(), point);
    }

    static double[] run(OrtSession session, String input, OnnxJavaType type, long[] dims, double[] point)
            throws OrtException {
        ByteBuffer bytes = ByteBuffer.allocateDirect(point.length * type.size).order(ByteOrder.nativeOrder());
        for (double value : point) {
            switch (type) {
                case INT32 -> bytes.putInt((int) value);
                case INT64 -> bytes.putLong((long) value);
                case DOUBLE -> bytes.putDouble(value);
                default -> bytes.putFloat((float) value);
            }
        }
        try (OnnxTensor x = OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), bytes.flip(), dims, type);
                OrtSession.Result result = session.run(Map.of(input, x))) {
            OnnxTensor y = (OnnxTensor) result.get(0);
            double[] values = new double[(int) y.getInfo().getNumElements()];
            if (y.getInfo().type == OnnxJavaType.DOUBLE) {
                y.getDoubleBuffer().get(values);
            } else {
                Arrays.setAll(values, y.getFloatBuffer()::get);
            }
            return values;
        }
    }

    @Override
    public String toString() {
        return program;
    }

    private long[] batchOfOne() {
        return Arrays.stream(inputDims).map(dim -> Math.max(1, dim)).toArray();
    }

    static OrtSession open(byte[] model) throws OrtException {
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(1);
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
            return OrtEnvironment.getEnvironment().createSession(model, options);
        } catch (LinkageError e) {
            return abort("ONNX Runtime does not load here: " + e);
        }
    }

    static void assertClose(double[] actual, double[] expected, double tolerance, Object subject) {
        assertThat(actual).as("%s", subject).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i])
                    .as("%s", subject)
                    .isCloseTo(expected[i], within(tolerance * (1 + Math.abs(expected[i]))));
        }
    }

    private NodeProto node(String statement) {
        String[] words = statement.strip().split(" +", -1);
        int dot = words[2].lastIndexOf('.');
        NodeProto.Builder node = NodeProto.newBuilder()
                .addAllOutput(List.of(words[0].split(",", -1)))
                .setDomain(words[2].substring(0, Math.max(0, dot)))
                .setOpType(words[2].substring(dot + 1));
        for (String word : Arrays.copyOfRange(words, 3, words.length)) {
            String[] pair = word.split("=", 2);
            if (pair.length == 2) {
                node.addAttribute(attribute(pair[1]).setName(pair[0]));
            } else {
                node.addInput(operand(word));
            }
        }
        return node.build();
    }

    private static AttributeProto.Builder attribute(String value) {
        AttributeProto.Builder attribute = AttributeProto.newBuilder();
        if (value.startsWith("[") && value.contains(".")) {
            Arrays.stream(value.replaceAll("[\\[\\]]", "").split(",", -1))
                    .map(Float::valueOf)
                    .forEach(attribute::addFloats);
            return attribute.setType(AttributeType.FLOATS);
        }
        if (value.startsWith("[")) {
            Arrays.stream(longs(value, ",")).forEach(attribute::addInts);
            return attribute.setType(AttributeType.INTS);
        }
        if (value.matches(TYPES)) {
            return attribute.setType(AttributeType.INT).setI(type(value).getNumber());
        }
        if (value.startsWith("@")) {
            return attribute.setType(AttributeType.FLOAT).setRefAttrName(value.substring(1));
        }
        if (value.matches("-?\\d+")) {
            return attribute.setType(AttributeType.INT).setI(Long.parseLong(value));
        }
        return value.matches("-?\\d.*|NaN")
                ? attribute.setType(AttributeType.FLOAT).setF(Float.parseFloat(value))
                : attribute.setType(AttributeType.STRING).setS(ByteString.copyFromUtf8(value));
    }

    private String operand(String word) {
        if (word.matches("[a-z_]\\w*")) {
            return word.equals("_") ? "" : word;
        }
        TensorProto.Builder tensor = graph.addInitializerBuilder().setDataType(DataType.FLOAT_VALUE);
        if (word.endsWith("}")) {
            String[] parts = word.substring(0, word.length() - 1).split("[{,]", -1);
            tensor.setDataType(type(parts[0]).getNumber()).addDims(parts.length - 1);
            Arrays.stream(parts).skip(1).forEach(number -> append(tensor, type(parts[0]), number));
        } else if (word.startsWith("[")) {
            Arrays.stream(longs(word, ",")).forEach(tensor::addInt64Data);
            tensor.setDataType(DataType.INT64_VALUE).addDims(tensor.getInt64DataCount());
        } else if (word.contains(":")) {
            long[] dims = longs(word.substring(2), "x");
            Arrays.stream(dims).forEach(tensor::addDims);
            random.doubles(Arrays.stream(dims).reduce(1, (a, b) -> a * b), word.startsWith("p") ? 0.1 : -1, 1)
                    .forEach(value -> tensor.addFloatData((float) value));
        } else {
            tensor.addFloatData(Float.parseFloat(word));
        }
        return tensor.setName("stored" + graph.getInitializerCount()).getName();
    }

    private static DataType type(String name) {
        return DataType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    private static void append(TensorProto.Builder tensor, DataType type, String number) {
        switch (type) {
            case FLOAT -> tensor.addFloatData(Float.parseFloat(number));
            case DOUBLE -> tensor.addDoubleData(Double.parseDouble(number));
            case INT64 -> tensor.addInt64Data(Long.parseLong(number));
            case UINT32, UINT64 -> tensor.addUint64Data(Long.parseUnsignedLong(number));
            default -> tensor.addInt32Data(Integer.decode(number));
        }
    }

    private static long[] longs(String list, String separator) {
        return Arrays.stream(list.replaceAll("[\\[\\]]", "").split(separator, -1))
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
