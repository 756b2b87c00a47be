package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples and their points come from the libraries themselves, by {@code generate.py} in their folder. */
class TreeFilesTest {
    private static final String POINTS = ".points";

    static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.list(sample(""))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(POINTS))
                    .map(name -> name.replace(POINTS, ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void agreesWithTheLibraryOnBothSidesOfEachJump(String name) throws IOException {
        assertThat(FileKind.of(sample(name))).isEqualTo(FileKind.NETWORK);
        assertAgrees(read(Files.readAllBytes(sample(name))), name);
    }

    @ParameterizedTest
    @CsvSource({"lgbm_linear.txt", "skl_pipeline.onnx", "xgb_vector_leaves.ubj"})
    void survivesBeingWrittenWithAProblem(String name, @TempDir Path folder) throws IOException {
        Predictor original = Predictors.read(sample(name));
        ModelBuilder builder = Model.builder("written");
        builder.addSurrogate(
                "f",
                original,
                IntStream.range(0, 3)
                        .mapToObj(i -> builder.continuous("x" + i, 0, 4))
                        .toList());
        Problems.write(builder.build(), folder.resolve("p.json"));
        Predictor again =
                Problems.read(folder.resolve("p.json")).surrogates().get(0).predictor();
        assertAgrees(again, name);
        assertThat(again.domain()).isEqualTo(original.domain());
        assertThat(again.integerInputs()).isEqualTo(original.integerInputs());
    }

    @Test
    void readsOurOwnFormatOfVersion1() {
        Predictor ensemble = Predictors.read(sample("ensemble.json"));
        assertThat(ensemble.evaluate(2.5, 1)).containsExactly(11);
        assertThat(ensemble.evaluate(3, 1)).containsExactly(13.5);
        assertThat(ensemble.evaluate(3, 2)).containsExactly(14);
        assertThat(ensemble.inputNames()).containsExactly("dose", "grade");
        assertThat(ensemble.outputNames()).containsExactly("effect");
        assertThat(ensemble.domain()).containsExactly(new Interval(0, 10), new Interval(0, 3));
        assertThat(ensemble.integerInputs()).containsExactly(1);
    }

    @Test
    void knowsTheDomainAndTheCodes() {
        Predictor ensemble = Predictors.read(sample("lgbm_sparse.txt"));
        assertThat(ensemble.domain().subList(1, 3)).containsExactly(new Interval(-1.5, 2), new Interval(0, 4));
        assertThat(ensemble.integerInputs()).containsExactly(2);
    }

    @Test
    void readsLightGbmDespiteBlanksAtTheEndsOfLines() throws IOException {
        String padded = Files.readString(sample("lgbm_sparse.txt")).replace("\n", " \r\n");
        assertAgrees(read(padded.getBytes(ISO_8859_1)), "lgbm_sparse.txt");
    }

    @Test
    void dropsOutputs() {
        Predictor whole = Predictors.read(sample("skl_forest_classes.onnx"));
        double[] all = whole.evaluate(4, 0, 1);
        Predictor kept = whole.keepOutputs(2, 0);
        assertThat(kept.evaluate(4, 0, 1)).containsExactly(all[2], all[0]);
        assertThat(kept.outputNames()).containsExactly("2", "0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xgb_categories.json | "left_children":\\[1,3 | "left_children":[1,0 | has a cycle
            xgb_categories.json | "left_children":\\[1,3 | "left_children":[1,99 | a node that it does not have
            xgb_categories.json | "split_indices":\\[\\d | "split_indices":[7 | has no input 7
            xgb_categories.json | reg:squarederror | binary:hinge | binary:hinge' is not supported
            xgb_categories.json | "name":"gbtree" | "name":"gblinear" | gblinear' is not supported
            xgb_categories.json | "num_target":"1" | "num_target":"999999999" | within the limit
            lgbm_sparse.txt     | left_child=-?\\d+ | left_child=0 | has a cycle
            lgbm_sparse.txt     | objective=regression | objective=regression sqrt | reg_sqrt is not supported
            lgbm_sparse.txt     | leaf_value=\\S+ | leaf_value=1,5 | is not a number
            lgbm_sparse.txt     | (?s)Tree=1.*end of trees | end of trees | which its header belies
            skl_pipeline.onnx   | BRANCH_LEQ | BRANCH_XYZ | BRANCH_XYZ' is not supported
            skl_pipeline.onnx   | \\x22\\x06Scaler | '"\06Unique' | (Unique): This operator is not supported
            """)
    void refusesByName(String name, String pattern, String replacement, String fault) throws IOException {
        String changed = Files.readString(sample(name), ISO_8859_1).replaceFirst(pattern, replacement);
        assertRefused(changed.getBytes(ISO_8859_1), fault);
    }

    @ParameterizedTest
    @CsvSource({
        "xgb_categories.json, ends too early",
        "xgb_binary.ubj, cut off",
        "lgbm_sparse.txt, cut off",
        "skl_pipeline.onnx, truncated"
    })
    void refusesAFileThatIsCutOff(String name, String fault) throws IOException {
        byte[] bytes = Files.readAllBytes(sample(name));
        assertRefused(Arrays.copyOf(bytes, bytes.length / 4), fault);
    }

    @Test
    void tellsWhatToDoWithAPickleOrADump() {
        assertRefused(new byte[] {(byte) 0x80, 4, (byte) 0x95, 0}, "write it with save_model");
        assertRefused("booster[0]:\n0:leaf=1\n".getBytes(ISO_8859_1), "lacks the base score");
        assertRefused("{\"name\": \"tree\", \"tree_info\": []}".getBytes(ISO_8859_1), "dump_model");
    }

    @Test
    void isNoNetworkAndNoProblem() {
        assertThatThrownBy(() -> Networks.read(sample("lgbm_sparse.txt"))).hasMessageContaining("Predictors.read");
        for (String name : List.of("lgbm_sparse.txt", "xgb_binary.ubj", "xgb_pruned.json")) {
            assertThatThrownBy(() -> Problems.read(sample(name))).hasMessageContaining("not a problem");
        }
    }

    private static void assertAgrees(Predictor predictor, String name) throws IOException {
        List<String> lines = Files.readAllLines(sample(name + POINTS));
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            String[] sides = line.split(" : ", 2);
            assertThat(predictor.evaluate(numbers(sides[0]))).as(line).containsExactly(numbers(sides[1]), within(1e-5));
        }
    }

    private static void assertRefused(byte[] bytes, String fault) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("model")
                .hasMessageContaining(fault);
    }

    /** The name says nothing of the kind. */
    private static Predictor read(byte[] bytes) {
        return Predictors.read(new ByteArrayInputStream(bytes), "model");
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Path sample(String name) {
        return Fixtures.sample("trees").resolve(name);
    }
}
