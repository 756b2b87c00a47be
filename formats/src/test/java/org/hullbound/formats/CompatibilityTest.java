package org.hullbound.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of each format as the first release has it. */
class CompatibilityTest {
    @ParameterizedTest
    @ValueSource(strings = {"model.lp", "model.mps"})
    void readsTheModel(String name) {
        assertThat(Fixtures.listing(Models.read(Fixtures.sample(name))))
                .isEqualTo("max 3 y + -2 open + -1 x + 1.5 | link: -inf <= -2 open + 1 x <= 0"
                        + " | band: -1 <= 1 x + 1 z <= 3 | y -inf..inf | open int 0..1 | x -1..2 | z 0..4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.json", "network.onnx"})
    void readsTheNetwork(String name) {
        Network network = Networks.read(Fixtures.sample(name));

        assertThat(network.evaluate(1, 1)).containsExactly(4.25);
        assertThat(network.shape()).isEqualTo(Shape.CONVEX);
        assertThat(network.inputNames()).containsExactly("flow", "season");
        assertThat(network.domain()).containsExactly(new Interval(-0.5, 2), new Interval(NEGATIVE_INFINITY, 1));
    }

    @Test
    void readsTheProblem() {
        Model model = Problems.read(Fixtures.sample("problem.json"));

        assertThat(model.surrogates()).hasToString("[[y] = f[x, f.input_1]]");
        assertThat(Fixtures.listing(model)).contains("x -0.5..2", "f.input_1 1..1", "-1 x + 1.5 f.hull_1");
    }

    @Test
    void readsTheResult() {
        assertThat(Results.read(Fixtures.sample("result.json")))
                .isEqualTo(new SavedResult(
                        Status.TIME_LIMIT,
                        OptionalDouble.of(4.5),
                        OptionalDouble.empty(),
                        Map.of("flow", 1.0, "season", 1.0, "coût", 4.5)));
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

        assertThat(Results.toJson(result) + "\n")
                .isEqualToNormalizingNewlines(Files.readString(Fixtures.sample("result.json")));
        assertThat(Results.toJsonWithStatistics(result))
                .containsIgnoringWhitespaces(
                        "\"statistics\": [{\"name\": \"tangents\", \"calls\": 3, \"seconds\": 0.25, \"effect\": 9, \"unit\": \"cuts\"}]");
    }
}
