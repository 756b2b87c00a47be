package org.hullbound.cli.internal.command;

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

    private Path wavy() throws IOException {
        String convex = Files.readString(Run.example("tiny/fuel.json"));
        return Files.writeString(folder.resolve("wavy.json"), convex.replace("[[0.5, 1]]", "[[0.5, -1]]"));
    }
}
