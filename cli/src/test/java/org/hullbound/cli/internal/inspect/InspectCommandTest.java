package org.hullbound.cli.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void showsSizesDomainAndShape() {
        Path network = Run.example("tiny/fuel.json");
        assertThat(Run.of("inspect", network).out())
                .containsPattern("Shape +convex")
                .containsPattern("load +\\[0, 10]");
        assertThat(Run.of("inspect", network, "--json").out())
                .contains(
                        "\"inputCount\":1,\"outputCount\":1,\"shape\":\"convex\"",
                        "\"domain\":{\"lower\":[0.0],\"upper\":[10.0]}");
    }

    @Test
    void namesTheWeightThatSpoilsConvexity() throws IOException {
        assertThat(Run.of("inspect", wavy()).out())
                .containsPattern("fuel +general +because of layers\\[1].weights\\[0]\\[1] = -1");
    }

    @Test
    void certifyPrintsPointsThatDisproveEachShape() throws IOException {
        assertThat(Run.of("inspect", wavy(), "--certify").out())
                .contains("Not convex:", "above the chord", "Not concave:");
        assertThat(Run.of("inspect", wavy(), "--certify", "--json").out())
                .contains("\"verdict\":\"neither\"", "\"valueAtMidpoint\"");
    }

    @Test
    void certifyProvesAConvexityThatTheWeightsHide() throws IOException {
        // Both neurons bend at 4, where the positive weight outweighs the negative one.
        String hidden = Files.readString(Run.example("tiny/fuel.json"))
                .replace("[-4, -7]", "[-4, -8]")
                .replace("[[1], [1]]", "[[1], [2]]")
                .replace("[[0.5, 1]]", "[[-1, 1]]");
        assertThat(Run.of("inspect", Files.writeString(folder.resolve("hidden.json"), hidden), "--certify", "--json")
                        .out())
                .contains("\"shape\":\"general\"", "\"verdict\":\"convex\"");
    }

    @Test
    void aProblemShowsEachSurrogatesBoxAndWhatKeepsItsEpigraphInexact() {
        assertThat(Run.of("inspect", Run.example("tiny/problem.json"), "--json").out())
                .contains("\"kind\":\"problem\"", "\"undecidedNeurons\":2", "\"epigraphExact\":false", "'contract'")
                .containsPattern("\"upper\":\\[8\\.0");
    }

    private Path wavy() throws IOException {
        String convex = Files.readString(Run.example("tiny/fuel.json"));
        return Files.writeString(folder.resolve("wavy.json"), convex.replace("[[0.5, 1]]", "[[0.5, -1]]"));
    }
}
