package org.hullbound.formats.onnx;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import com.google.protobuf.ByteString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Fixtures;
import org.hullbound.formats.Networks;
import org.hullbound.formats.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnnxFilesTest {
    /** Four bytes to skip, then the float -2.5. */
    private static final byte[] WEIGHTS = HexFormat.of().parseHex("ffffffff000020c0");

    @TempDir
    Path folder;

    @Test
    void aWrittenNetworkRunsInTheRuntimeAndReadsBack() throws IOException, OrtException {
        Network network = Network.builder(2)
                .relu(0.1, -0.2)
                .fromInput(new double[][] {{1, 2}, {-3, 0.7}})
                .leaky(new double[] {-1, -2}, new double[] {0.25, 0.5})
                .fromPrevious(new double[][] {{1, 2}, {0.3, 4}})
                .identity(5)
                .fromInput(new double[][] {{1, -1}})
                .fromLayer(0, new double[][] {{2, 3}})
                .fromPrevious(new double[][] {{1, 0.1}})
                .inputNames(List.of("größe", "a \"b\""))
                .outputNames(List.of("cost"))
                .domain(List.of(new Interval(-1, 2), new Interval(0, POSITIVE_INFINITY)))
                .build();
        for (String name : List.of("n.onnx", "n.json", "n.onnx.gz")) {
            Networks.write(network, folder.resolve(name));
            assertThat(Networks.read(folder.resolve(name))).isEqualTo(network);
        }
        double[][] points = {{-1, -1}, {0.5, 2}};
        try (OrtSession session = OnnxGraph.open(Files.readAllBytes(folder.resolve("n.onnx")));
                OnnxTensor x = OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), points);
                OrtSession.Result result = session.run(Map.of("input", x))) {
            double[][] y = (double[][]) result.get(0).getValue();
            for (int i = 0; i < points.length; i++) {
                OnnxGraph.assertClose(network.evaluate(points[i]), y[i], 1e-12, "row " + i);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"FLOAT16,00c1,-2.5", "FLOAT16,0100,5.9604644775390625e-8", "BFLOAT16,20c0,-2.5", "INT8,fe,-2"})
    void readsNarrowTypes(DataType type, String hex, double value) {
        OnnxGraph graph = new OnnxGraph(13, "1", "y = Mul x 1.0");
        graph.graph
                .getInitializerBuilder(0)
                .setDataType(type.getNumber())
                .setRawData(ByteString.copyFrom(HexFormat.of().parseHex(hex)));
        assertThat(graph.read().evaluate(1)).containsExactly(value);
    }

    @Test
    void readsWeightsBesideTheModel() throws IOException {
        Path model = external("weights.bin");
        assertThatThrownBy(() -> Networks.read(model)).hasMessageContaining("'weights.bin' is missing");
        Files.write(model.resolveSibling("weights.bin"), Arrays.copyOf(WEIGHTS, 7));
        assertThatThrownBy(() -> Networks.read(model)).hasMessageContaining("truncated");
        Files.write(model.resolveSibling("weights.bin"), WEIGHTS);
        assertThat(Networks.read(model).evaluate(2)).containsExactly(-5);
    }

    @Test
    void aProblemListsTheWeightsAmongItsFiles() throws IOException {
        Path model = external("weights.bin");
        Path weights = Files.write(model.resolveSibling("weights.bin"), WEIGHTS);
        Path lp = Fixtures.write(folder, "m.lp", "min\n x + y\nend");
        Path table = Fixtures.write(folder, "t.csv", "x\n1\n");
        Path problem = Fixtures.write(folder, "p.json", """
                {"formatVersion": 1, "model": "m.lp", "surrogates": [{"name": "f", "network": "model/n.onnx",
                 "inputs": ["x"], "outputs": ["y"], "trustRegion": "t.csv"}]}""");

        assertThat(Problems.files(problem)).containsExactly(problem, lp, model, weights, table);
        assertThat(Problems.files(lp)).containsExactly(lp);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsNothingOutsideTheModelsFolder() throws IOException {
        Path outside = Files.write(folder.resolve("outside.bin"), WEIGHTS);
        Files.createSymbolicLink(external("").resolveSibling("link.bin"), outside);
        Files.createSymbolicLink(external("").resolveSibling("up"), folder);
        for (String location :
                List.of("../outside.bin", "../absent.bin", outside.toString(), "link.bin", "up/outside.bin")) {
            assertThatThrownBy(() -> Networks.read(external(location))).hasMessageContaining("own folder");
        }
    }

    @Test
    void refusesEveryTruncation() {
        OnnxGraph graph = new OnnxGraph(13, "0x3", "h = Gemm x w:3x2; y = Relu h");
        byte[] whole = graph.model.removeOpsetImport(1).build().toByteArray();
        for (int length = 0; length < whole.length; length++) {
            ByteArrayInputStream cut = new ByteArrayInputStream(whole, 0, length);
            assertThatThrownBy(() -> Networks.read(cut, "n.onnx"))
                    .hasMessageContaining("n.onnx: The file is truncated");
        }
    }

    private Path external(String location) throws IOException {
        OnnxGraph graph = new OnnxGraph(13, "1", "y = Mul x 1.0");
        graph.graph
                .getInitializerBuilder(0)
                .clearFloatData()
                .setDataLocation(TensorProto.DataLocation.EXTERNAL)
                .addExternalData(
                        StringStringEntryProto.newBuilder().setKey("location").setValue(location))
                .addExternalData(
                        StringStringEntryProto.newBuilder().setKey("offset").setValue("4"));
        return Files.write(
                Files.createDirectories(folder.resolve("model")).resolve("n.onnx"),
                graph.model.build().toByteArray());
    }
}
