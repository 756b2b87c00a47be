package org.hullbound.cli.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsCommandTest {
    @Test
    void listsBackendsByPriorityAndSaysWhyOneIsUnavailable() {
        Run run = Run.of("plugins");
        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsPattern("highs +1\\.12\\.0 +default +MIP, WARM_START, DUALS")
                .containsPattern("gurobi +unknown +unavailable")
                .containsPattern("ojalgo +57\\.1\\.0 +available +MIP, DUALS")
                .containsSubsequence("highs", "gurobi", "ojalgo", "gurobi.jar", "Encoder", "Branching rule");
    }

    @Test
    void jsonHoldsTheSameFactsAndTheWarnings(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "half a download");
        Run run = Run.of("plugins", "--json", "--plugins", folder);
        assertThat(run.code()).isZero();
        assertThat(run.err()).startsWith("warning: ").contains("broken.jar");
        assertThat(run.out())
                .startsWith("{\"formatVersion\":1,\"backends\":[{\"name\":\"highs\",\"version\":\"1.12.0\"")
                .contains(
                        "\"available\":true,\"whyUnavailable\":null", "\"available\":false,\"whyUnavailable\":\"Gurobi")
                .containsSubsequence("\"encoders\":[", "\"branchingRules\":[", "\"warnings\":[\"Skipped ");
    }

    @Test
    void listsWhatCanBeSwitchedOff() {
        assertThat(Run.of("plugins").out())
                .containsSubsequence("Heuristic", "slp", "Technique", "shearing", "obbt", "cut-pool");
        assertThat(Run.of("plugins", "--json").out())
                .containsSubsequence(
                        "\"heuristics\":[",
                        "{\"name\":\"slp\"",
                        "\"techniques\":[",
                        "{\"name\":\"obbt\",\"description\":\"Propagator: ");
    }

    @Test
    void aMissingFolderIsBadInput(@TempDir Path folder) {
        Run run = Run.of("plugins", "--plugins", folder.resolve("absent"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("absent", "no such directory");
    }
}
