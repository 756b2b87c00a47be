package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.model.Model;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.PredictorJson;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.lp.LpReader;
import org.hullbound.formats.internal.lp.LpWriter;
import org.hullbound.formats.internal.mps.MpsReader;
import org.hullbound.formats.internal.mps.MpsWriter;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.table.Tables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every input gives a result that can be written and read again, or an error that names the file. A normal build runs
 * each target on mutations from a fixed random seed; {@code docs/contributing.md} tells how to fuzz.
 */
class ReadersFuzzTest {
    private static final int MUTATIONS = 400;

    /** Jazzer's agent rewrites classes for the whole JVM, so it stays out of a normal build. The timeout is for one input. */
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1", disabledReason = "fuzzing runs on demand")
    @Timeout(120)
    @interface OnDemand {}

    @TempDir
    static Path folder;

    @BeforeAll
    static void copyWhatTheProblemNames() throws IOException {
        for (String part : List.of("model.lp", "network.json", "table.csv")) {
            Files.copy(Fixtures.sample(part), folder.resolve(part));
        }
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#lp")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void lp(byte[] bytes) {
        readLp(bytes).ifPresent(ReadersFuzzTest::survivesWriting);
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#mps")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void mps(byte[] bytes) {
        readMps(bytes).ifPresent(ReadersFuzzTest::survivesWriting);
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#onnx")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void onnx(byte[] bytes) {
        readOnnx(bytes).ifPresent(ReadersFuzzTest::survivesWriting);
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#json")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void json(byte[] bytes) throws IOException {
        readJson(bytes).filter(Predictor.class::isInstance).ifPresent(read -> survivesWriting((Predictor) read));
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#tables")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void table(byte[] bytes) throws IOException {
        readTable(bytes)
                .ifPresent(table -> assertThat(table.rows().stream().flatMapToDouble(Arrays::stream))
                        .allMatch(Double::isFinite));
    }

    @MethodSource("org.hullbound.formats.FuzzSeeds#trees")
    @OnDemand
    @FuzzTest(maxDuration = "10m")
    void trees(byte[] bytes) {
        readTrees(bytes)
                .ifPresent(predictor -> assertThat(predictor.evaluate(new double[predictor.inputCount()]))
                        .hasSize(predictor.outputCount()));
    }

    @Test
    void everySeedIsValid() throws IOException {
        assertThat(FuzzSeeds.trees())
                .allSatisfy(seed -> assertThat(readTrees(seed)).isPresent());
        assertThat(FuzzSeeds.lp()).allSatisfy(seed -> assertThat(readLp(seed)).isPresent());
        assertThat(FuzzSeeds.mps()).allSatisfy(seed -> assertThat(readMps(seed)).isPresent());
        assertThat(FuzzSeeds.onnx())
                .allSatisfy(seed -> assertThat(readOnnx(seed)).isPresent());
        assertThat(FuzzSeeds.json())
                .allSatisfy(seed -> assertThat(readJson(seed)).isPresent());
        assertThat(FuzzSeeds.tables())
                .allSatisfy(seed -> assertThat(readTable(seed)).isPresent());
    }

    @Test
    void mutatedSeeds() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < MUTATIONS; i++) {
            lp(mutated(FuzzSeeds.lp(), random));
            mps(mutated(FuzzSeeds.mps(), random));
            onnx(mutated(FuzzSeeds.onnx(), random));
            json(mutated(FuzzSeeds.json(), random));
            trees(mutated(FuzzSeeds.trees(), random));
            table(mutated(FuzzSeeds.tables(), random));
        }
    }

    private static Optional<Model> readLp(byte[] bytes) {
        return readOrRefused("fuzz.lp", () -> LpReader.read(Text.decode(bytes, "fuzz.lp"), Set.of()));
    }

    private static Optional<Model> readMps(byte[] bytes) {
        return readOrRefused("fuzz.mps", () -> MpsReader.read(Text.decode(bytes, "fuzz.mps"), Set.of()));
    }

    private static Optional<Predictor> readOnnx(byte[] bytes) {
        return readOrRefused("fuzz.onnx", () -> Predictors.read(new ByteArrayInputStream(bytes), "fuzz.onnx"));
    }

    private static Optional<Predictor> readTrees(byte[] bytes) {
        return readOrRefused("fuzz.model", () -> Predictors.read(new ByteArrayInputStream(bytes), "fuzz.model"));
    }

    /** Tries the input as a network, a result and a problem. */
    private static Optional<Object> readJson(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("fuzz.json"), bytes);
        // A slash, or an escape that spells one, could lead a problem out of the test's folder.
        boolean staysInside = IntStream.range(0, bytes.length).noneMatch(i -> bytes[i] == '/' || bytes[i] == '\\');
        Optional<Object> network = readOrRefused("fuzz.json", () -> Predictors.read(file));
        Optional<Object> result = readOrRefused("fuzz.json", () -> Results.read(file));
        Optional<Object> problem =
                staysInside ? readOrRefused(folder.toString(), () -> Problems.read(file)) : Optional.empty();
        return Stream.of(network, result, problem).flatMap(Optional::stream).findFirst();
    }

    private static Optional<Table> readTable(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("fuzz.csv"), FuzzSeeds.packed(bytes));
        readOrRefused("fuzz.csv", () -> Tables.read(file, List.of("y")));
        return readOrRefused("fuzz.csv", () -> Tables.read(file));
    }

    private static <T> Optional<T> readOrRefused(String file, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InvalidInputException e) {
            assertThat(e.fault()).contains(file);
            assertThat(e.remedy()).isNotBlank();
            // Only a graph may rightly be small and yet compute more than fits in the heap.
            if (!file.endsWith(".onnx")) {
                assertThat(e.fault()).doesNotContain("does not fit in the heap");
            }
            return Optional.empty();
        }
    }

    private static void survivesWriting(Model model) {
        SafeNames names = SafeNames.portable(model);
        Model lp = LpReader.read(new Text("out.lp", LpWriter.format(model, names), false), Set.of());
        Model mps = MpsReader.read(new Text("out.mps", MpsWriter.format(model, names), false), Set.of());
        assertThat(lp.variables()).hasSameSizeAs(model.variables()).hasSameSizeAs(mps.variables());
        assertThat(lp.constraints()).hasSameSizeAs(mps.constraints());
    }

    private static void survivesWriting(Predictor predictor) {
        String written = PredictorJson.format(predictor);
        Predictor again = PredictorJson.read(Json.parse(new Text("out.json", written, false)));
        assertThat(PredictorJson.format(again)).isEqualTo(written);
    }

    private static byte[] mutated(List<byte[]> seeds, Random random) {
        byte[] bytes = seeds.get(random.nextInt(seeds.size()));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        return bytes;
    }
}
