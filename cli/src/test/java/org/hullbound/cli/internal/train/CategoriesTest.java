package org.hullbound.cli.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.cli.internal.Run;
import org.hullbound.formats.Networks;
import org.hullbound.formats.Problems;
import org.hullbound.formats.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Categories from the table to the result. */
class CategoriesTest {
    /** fuel = flow + |2 heavy - light| + 3 medium, which a mixture of heavy and light would bring down to flow. */
    private static final String NETWORK = """
            {"formatVersion": 1, "inputs": ["flow", "grade=heavy", "grade=light", "grade=medium"],
             "categoricals": [{"name": "grade", "categories": ["heavy", "light", "medium"], "inputs": [1, 2, 3]}],
             "layers": [{"inputWeights": [[0, 2, -1, 0], [0, -2, 1, 0]], "bias": [0, 0], "activation": "relu"},
                        {"weights": [[1, 1]], "inputWeights": [[1, 0, 0, 3]], "bias": [0], "activation": "identity"}]}
            """;

    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeTheNetwork() throws IOException {
        network = Files.writeString(folder.resolve("net.json"), NETWORK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ["flow"]                                                | light  | 3
            ["flow"], "categories": {"grade": "medium"}             | medium | 5
            ["flow"], "categories": {"grade": ["heavy", "medium"]}  | heavy  | 4
            ["flow"], "categories": {"grade": {"light": "premium"}} | heavy  | 4
            ["flow", "a", "b", "c"]                                 | light  | 3
            ["flow", 0, 0, 1]                                       | medium | 5
            """)
    void aProblemTakesExactlyOneCategory(String inputs, String category, double objective) throws IOException {
        Path result = folder.resolve("result.json");
        Path copy = folder.resolve("copy.json");
        Problems.write(Problems.read(problem(inputs)), copy);

        for (Path problem : List.of(problem(inputs), copy)) {
            assertThat(Run.of("solve", problem, "--output", result).out()).contains("grade = " + category);
            assertThat(result).content().contains("\"grade\": \"" + category + "\"");
            assertThat(Results.read(result).objective()).hasValueCloseTo(objective, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ["flow", "a", "b", "c"]                     | 0 | [a, b, c] are made binary
            ["flow", 0.5, 0.5, 0]                       | 2 | stand for no category
            ["flow", 1, 1, "c"]                         | 2 | stand for no category
            ["flow", 0, 0, 0]                           | 2 | stand for no category
            ["flow", "a"]                               | 2 | has 1 beside the categories of [grade]
            ["flow"], "categories": {"grade": "lite"}   | 2 | Use one of 'heavy', 'light', 'medium'
            ["flow"], "categories": {"grade": []}       | 2 | left with no category
            ["flow"], "categories": {"kind": "light"}   | 2 | no categorical column 'kind'
            ["flow"], "categories": {"grade": {"light": "z"}} | 2 | no variable 'z'
            """)
    void nothingElsePassesInSilence(String inputs, int code, String message) throws IOException {
        Run run = Run.of("solve", problem(inputs));

        assertThat(run.code()).isEqualTo(code);
        assertThat(run.err().replaceAll("\\s+", " ")).contains(message);
    }

    @Test
    void evalAndInspectKnowTheNames() {
        assertThat(Run.of("eval", network, "--at", "2, medium").out()).contains("= 5");
        assertThat(Run.of("eval", network, "--at", "2,false,true,false").out()).contains("= 3");
        assertThat(Run.of("eval", network, "--at", "2,0.5,0.5,0").err()).contains("name no category");
        assertThat(Run.of("eval", network, "--at", "2,lite").err()).contains("'lite' is no category of 'grade'");
        assertThat(Run.of("eval", network, "--at", "2").err()).contains("one for each of flow, grade");
        assertThat(Run.of("inspect", network).out()).contains("1 where grade is light");
        assertThat(Run.of("inspect", network, "--json").out()).contains("\"categories\":[\"heavy\",");
    }

    @Test
    void trainAndDiagnoseTakeTextAndNumberedCategories() throws IOException {
        String rows = IntStream.range(0, 60)
                .mapToObj(r -> r % 7 + "," + (r % 2 == 0 ? "light," : "heavy,") + r % 3 + "," + (r % 7 + r % 2) + "\n")
                .collect(Collectors.joining());
        Path data = Files.writeString(folder.resolve("runs.csv"), "flow,grade,oven,fuel\n" + rows);
        Run run = Run.of(
                "train", data, "--target=fuel", "--epochs=9", "--categorical=oven", "--threads=2", "--output", network);

        assertThat(run.err()).contains("'grade' is read as categories");
        assertThat(Networks.read(network).inputNames())
                .containsExactly("flow", "grade=heavy", "grade=light", "oven=0", "oven=1", "oven=2");
        assertThat(Run.of("diagnose", data, "--target=fuel", "--epochs=9", "--context=grade")
                        .out())
                .contains("Recommended");
        assertThat(Run.of("train", data, "--target=grade").err()).contains("The target 'grade' holds text");
    }

    private Path problem(String inputs) throws IOException {
        Files.writeString(
                folder.resolve("model.lp"),
                "Minimize\n fuel + 5 premium\nSubject To\n flow >= 2\nBounds\n flow <= 9\n a <= 1\n b <= 1\n c <= 1\nEnd\n");
        return Files.writeString(
                folder.resolve("problem.json"),
                "{\"formatVersion\": 1, \"model\": \"model.lp\", \"surrogates\": [{\"name\": \"f\", \"network\":"
                        + " \"net.json\", \"outputs\": [\"fuel\"], \"inputs\": " + inputs + "}]}");
    }
}
