package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.lp.LpReader;
import org.hullbound.formats.internal.lp.LpWriter;
import org.hullbound.formats.internal.mps.MpsReader;
import org.hullbound.formats.internal.mps.MpsWriter;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.onnx.OnnxGraph;
import org.hullbound.formats.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every input gives a result or an error that names the file. A normal build runs each target on mutations from a
 * fixed random seed; {@code docs/file-formats.md} tells how to fuzz.
 */
class ReadersFuzzTest {
    private static final int MUTATIONS = 400;

    /** Jazzer's agent rewrites classes for the whole JVM, so it stays out of a normal build. */
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1", disabledReason = "fuzzing runs on demand")
    @interface OnDemand {}

    @TempDir
    static Path folder;

    @MethodSource("lpSeeds")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void lp(byte[] bytes) {
        readsOrRefuses("fuzz.lp", () -> survivesWriting(LpReader.read(Text.decode(bytes, "fuzz.lp"))));
    }

    @MethodSource("mpsSeeds")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void mps(byte[] bytes) {
        readsOrRefuses("fuzz.mps", () -> survivesWriting(MpsReader.read(Text.decode(bytes, "fuzz.mps"))));
    }

    @MethodSource("onnxSeeds")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void onnx(byte[] bytes) {
        readsOrRefuses("fuzz.onnx", () -> Networks.read(new ByteArrayInputStream(bytes), "fuzz.onnx"));
    }

    @MethodSource("jsonSeeds")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void json(byte[] bytes) throws IOException {
        for (String part : List.of("model.lp", "network.json", "table.csv")) {
            if (Files.notExists(folder.resolve(part))) {
                Files.copy(Fixtures.sample(part), folder.resolve(part));
            }
        }
        Path file = Files.write(folder.resolve("fuzz.json"), bytes);
        readsOrRefuses("fuzz.json", () -> Networks.read(file));
        readsOrRefuses("fuzz.json", () -> Results.read(file));
        // A slash could lead a problem out of the test's folder.
        if (IntStream.range(0, bytes.length).noneMatch(i -> bytes[i] == '/' || bytes[i] == '\\')) {
            readsOrRefuses(folder.toString(), () -> Problems.read(file));
        }
    }

    @MethodSource("tableSeeds")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void table(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("fuzz.csv"), bytes);
        readsOrRefuses("fuzz.csv", () -> Tables.read(file));
    }

    @Test
    void mutatedSeeds() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < MUTATIONS; i++) {
            lp(mutated(lpSeeds(), random));
            mps(mutated(mpsSeeds(), random));
            onnx(mutated(onnxSeeds(), random));
            json(mutated(jsonSeeds(), random));
            table(mutated(tableSeeds(), random));
        }
    }

    static List<byte[]> lpSeeds() throws IOException {
        return samples("model.lp");
    }

    static List<byte[]> mpsSeeds() throws IOException {
        return samples("model.mps");
    }

    static List<byte[]> onnxSeeds() throws IOException {
        Stream<byte[]> graphs = Stream.of(
                        "a,b = Split x axis=1; m = Max a b 0.5; c = Clip m -1.0 2.0; y = ReduceMin c axes=[1]",
                        "s = Slice x [-1] [0] [1] [-1]; g = Gather s [2,0] axis=1; p = Pad g [0,1,0,1]; y = Tile p [1,2]",
                        "e = Einsum x w:4x2 equation=bi,ij->bj; u = Unsqueeze e [0]; t = Transpose u perm=[2,0,1]; y = Flatten t",
                        "s = Shape x; z = ConstantOfShape s; c = Concat x z axis=1; r = Reshape c [-1]; y = Expand r [2,1]",
                        "n = BatchNormalization x w:4 w:4 w:4 p:4; s = Softmax w:4x2; y = MatMul n s")
                .map(program -> new OnnxGraph(13, "2x4", program).bytes());
        return Stream.concat(samples("network.onnx").stream(), graphs).toList();
    }

    static List<byte[]> jsonSeeds() throws IOException {
        return samples("network.json", "problem.json", "result.json");
    }

    static List<byte[]> tableSeeds() throws IOException {
        return samples("table.csv");
    }

    private static List<byte[]> samples(String... names) throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (String name : names) {
            samples.add(Files.readAllBytes(Fixtures.sample(name)));
        }
        return samples;
    }

    private static byte[] mutated(List<byte[]> seeds, Random random) {
        byte[] bytes = seeds.get(random.nextInt(seeds.size()));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        return bytes;
    }

    /** Whatever was read can be written in both formats and read again. */
    private static void survivesWriting(Model model) {
        SafeNames names = SafeNames.portable(model);
        assertThatCode(() -> {
                    Model lp = LpReader.read(new Text("out.lp", LpWriter.format(model, names), false));
                    Model mps = MpsReader.read(new Text("out.mps", MpsWriter.format(model, names), false));
                    assertThat(lp.variables()).hasSameSizeAs(model.variables()).hasSameSizeAs(mps.variables());
                    assertThat(lp.constraints()).hasSameSizeAs(mps.constraints());
                })
                .doesNotThrowAnyException();
    }

    private static void readsOrRefuses(String file, Runnable reader) {
        try {
            reader.run();
        } catch (InvalidInputException e) {
            assertThat(e.fault()).contains(file);
            assertThat(e.remedy()).isNotBlank();
        }
    }
}
