package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.Fixtures;
import org.hullbound.formats.Networks;
import org.hullbound.formats.Predictors;
import org.junit.jupiter.api.Test;

class SampleNetworksTest {
    @Test
    void eachSampleGivesItsValuesAndShape() throws IOException, OrtException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Fixtures.shared("onnx"))) {
            files = all.filter(file -> file.toString().endsWith(".onnx")).toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String expected = Files.readString(Path.of(file.toString().replace(".onnx", ".expected.json")));
            if (!expected.contains("\"refuse\"")) {
                check(file, expected);
            } else if (!field(expected, "refuse").startsWith("TreeEnsemble")) {
                checkAgainstTheRuntime(file);
            }
        }
    }

    /** The samples that are no dense ReLU networks come with no values. */
    private static void checkAgainstTheRuntime(Path file) throws IOException, OrtException {
        Predictor predictor = Predictors.read(file);
        double[] point = new Random(1).doubles(predictor.inputCount(), -1, 1).toArray();
        try (OrtSession session = OnnxGraph.open(Files.readAllBytes(file))) {
            NodeInfo input = session.getInputInfo().values().iterator().next();
            TensorInfo tensor = (TensorInfo) input.getInfo();
            long[] dims = Arrays.stream(tensor.getShape())
                    .map(dim -> Math.max(dim, 1))
                    .toArray();
            OnnxGraph.assertClose(
                    predictor.evaluate(point),
                    OnnxGraph.run(session, input.getName(), tensor.type, dims, point),
                    1e-5,
                    file);
        }
    }

    private static void check(Path file, String expected) {
        Network network = Networks.read(file);
        Shape shape = network.shape() == Shape.AFFINE ? Shape.CONVEX : network.shape();
        assertThat(shape.name()).as(file.toString()).isEqualToIgnoringCase(field(expected, "shape"));
        double tolerance = file.toString().matches(".*(float64|sk_).*") ? 1e-12 : 1e-5;
        List<double[]> inputs = rows(expected, "inputs");
        assertThat(inputs).hasSize(8);
        for (int i = 0; i < inputs.size(); i++) {
            OnnxGraph.assertClose(
                    network.evaluate(inputs.get(i)), rows(expected, "outputs").get(i), tolerance, file);
        }
    }

    private static String field(String json, String key) {
        Matcher matcher =
                Pattern.compile("\"" + key + "\":\\s*(\"(\\w+)|\\[([^\"]*))").matcher(json);
        assertThat(matcher.find()).isTrue();
        return Objects.requireNonNullElse(matcher.group(2), matcher.group(3));
    }

    private static List<double[]> rows(String json, String key) {
        return Pattern.compile("\\[([^\\]]*)]")
                .matcher(field(json, key))
                .results()
                .map(row -> Arrays.stream(row.group(1).split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
