package org.hullbound.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of each format as the first release has it: as people type it, and under {@code written} as we write it. */
class CompatibilityTest {
    private static final Network NETWORK = Network.builder(2)
            .relu(0, 0)
            .fromInput(new double[][] {{1, 0.5}, {-1, 0}})
            .leaky(new double[] {-4, -1}, new double[] {0.25, 0.5})
            .fromPrevious(new double[][] {{1, 2}, {0.5, 1}})
            .identity(3)
            .fromInput(new double[][] {{-1, 0}})
            .fromLayer(0, new double[][] {{2, 0}})
            .fromPrevious(new double[][] {{1, 1}})
            .inputNames(List.of("flow", "season"))
            .outputNames(List.of("cost"))
            .domain(List.of(new Interval(-0.5, 2), new Interval(NEGATIVE_INFINITY, 1)))
            .build();

    private static final String OBJECTIVE_AND_LINK =
            "max 3 y + -2 open + -1 x + 1.5 | link: -inf <= -2 open + 1 x <= 0";
    private static final String BAND = "band: -1 <= 1 x + 1 z <= 3";
    private static final String SPLIT_BAND = "band_lower: -1 <= 1 x + 1 z <= inf | band_upper: -inf <= 1 x + 1 z <= 3";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"model.lp", "model.mps", "written/model.lp", "written/model.mps"})
    void readsTheModel(String name) {
        assertThat(Fixtures.listing(Models.read(Fixtures.sample(name))))
                .isEqualTo(String.join(
                        " | ",
                        OBJECTIVE_AND_LINK,
                        name.startsWith("written") ? SPLIT_BAND : BAND,
                        "y -inf..inf | open int 0..1 | x -1..2 | z 0..4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.json", "written/network.onnx", "written/problem.network_1.json"})
    void readsTheNetwork(String name) {
        assertThat(Networks.read(Fixtures.sample(name))).isEqualTo(NETWORK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem.json", "written/problem.json"})
    void readsTheProblem(String name) {
        Model model = Problems.read(Fixtures.sample(name));

        assertThat(model.surrogates()).hasToString("[[y] = f[x, f.input_1]]");
        assertThat(model.surrogates().get(0).network()).isEqualTo(NETWORK);
        assertThat(Fixtures.listing(model))
                .startsWith(OBJECTIVE_AND_LINK + " | " + (name.startsWith("written") ? SPLIT_BAND : BAND) + " | ");
        assertThat(Fixtures.listing(model).split(" \\| "))
                .filteredOn(part -> !part.matches("(max|link|band).*"))
                .containsExactlyInAnyOrder(
                        "f.hull: 1 <= 1 f.hull_0 + 1 f.hull_1 <= 1",
                        "f.hull.0: 0 <= -1 x + 1.5 f.hull_1 <= 0",
                        name.startsWith("written")
                                ? "f.hull.1: 0 <= 2 f.hull_1 + -1 f.input_1 <= 0"
                                : "f.hull.1: 0 <= -1 f.input_1 + 2 f.hull_1 <= 0",
                        "y -inf..inf",
                        "open int 0..1",
                        "x -0.5..2",
                        "z 0..4",
                        "f.input_1 1..1",
                        "f.hull_0 0..1",
                        "f.hull_1 0..1");
    }

    @Test
    void readsTheTable() {
        assertThat(Tables.read(Fixtures.sample("table.csv")))
                .isEqualTo(Table.of(
                        List.of("flow", "season", "cost"),
                        List.of(new double[] {0, 0, 1.5}, new double[] {1.5, 2, 4.25})));
    }

    @ParameterizedTest
    @ValueSource(strings = {"written/result.json", "written/result-with-statistics.json"})
    void readsTheResult(String name) {
        assertThat(Results.read(Fixtures.sample(name)))
                .isEqualTo(new SavedResult(
                        Status.TIME_LIMIT,
                        OptionalDouble.of(4.5),
                        OptionalDouble.empty(),
                        Map.of("flow", 1.0, "season", 1.0, "coût", 4.5)));
    }

    @ParameterizedTest
    @CsvSource({
        "problem.json,problem",
        "network.json,network",
        "written/network.onnx,network",
        "written/result.json,result"
    })
    void refusesALaterVersion(String name, String kind) throws IOException {
        String content = Files.readString(Fixtures.sample(name), ISO_8859_1)
                .replace("\"formatVersion\": 1", "\"formatVersion\": 2");
        Path file = Files.writeString(folder.resolve("later"), content, ISO_8859_1);
        Map<String, Function<Path, ?>> readers =
                Map.of("problem", Problems::read, "network", Networks::read, "result", Results::read);

        assertThatThrownBy(() -> readers.get(kind).apply(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("later", "reads formatVersion 1, not 2", "or a later one");
    }

    @Test
    void writesTheResult() throws IOException {
        ModelBuilder builder = Model.builder("m");
        builder.addSurrogate(
                "coût",
                Networks.read(Fixtures.sample("network.json")),
                List.of(builder.free("flow"), builder.free("season")));
        Duration time = Duration.ofMillis(250);
        SolveResult result = new SolveResult(
                Status.TIME_LIMIT,
                Optional.of(Solution.of(builder.build(), new double[] {1, 1, 4.5})),
                new Route(Method.BRANCH_AND_CUT, "highs", "The network is convex."),
                new Progress(7, 2, OptionalDouble.empty(), OptionalDouble.of(4.5), time),
                List.of("A \"warning\"."),
                List.of(new ComponentStatistics("tangents", 3, time, 9, "cuts")));

        assertThat(withoutLaterFields(Results.toJson(result)))
                .isEqualToNormalizingNewlines(Files.readString(Fixtures.sample("written/result.json")));
        assertThat(withoutLaterFields(Results.toJsonWithStatistics(result)))
                .isEqualToNormalizingNewlines(Files.readString(Fixtures.sample("written/result-with-statistics.json")));
    }

    private static String withoutLaterFields(String json) {
        return json.replace("  \"boundVerified\": null,\n", "").replace("  \"cause\": null,\n", "") + "\n";
    }

    @Test
    void writesAndReadsACause() throws IOException {
        Cause cause = new Cause(
                "Constraint 'spec' asks for too much.", List.of("spec"), List.of("flow", "season"), List.of("unit"));
        Path sample = Fixtures.sample("written/result-with-cause.json");

        assertThat(Results.toJson(pointless(Status.INFEASIBLE, OptionalDouble.empty(), true, Optional.of(cause)))
                        + "\n")
                .isEqualToNormalizingNewlines(Files.readString(sample));
        assertThat(Results.read(sample).cause()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void writesAndReadsWhetherTheBoundIsVerified(boolean verified) {
        Path file = folder.resolve("result.json");
        Results.write(pointless(Status.TIME_LIMIT, OptionalDouble.of(3), verified, Optional.empty()), file);

        assertThat(file).content().contains("\"boundVerified\": " + verified);
        assertThat(Results.read(file).boundVerified()).isEqualTo(verified);
    }

    private static SolveResult pointless(Status status, OptionalDouble bound, boolean verified, Optional<Cause> cause) {
        return new SolveResult(
                status,
                Optional.empty(),
                new Route(Method.BRANCH_AND_CUT, "highs", "The network is convex."),
                new Progress(1, 0, bound, OptionalDouble.empty(), Duration.ofMillis(250)),
                List.of(),
                List.of(),
                verified,
                cause);
    }
}
