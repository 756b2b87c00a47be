package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hullbound.it.plugins.Workbench.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command line, where a backend really cannot run. */
class UnavailableBackendIT {
    private static final String PROBLEM = "examples/tiny/problem.json";

    @TempDir
    Path folder;

    @Test
    void gurobiWithoutItsJarSaysWhereToPutIt() throws Exception {
        Outcome run = new Workbench(folder).hullbound(Map.of(), "solve", PROBLEM, "--backend=gurobi", "--json");
        assertUnavailable(run, "gurobi.jar", "--plugins");
    }

    @Test
    void gurobiDroppedInWithoutALicenceSaysHowToNameOne() throws Exception {
        Map<String, String> noLicence = Map.of(
                "GRB_LICENSE_FILE", folder.resolve("absent.lic").toString(), "GRB_JAR_LIBRARY_DIR", folder.toString());
        Outcome run = new Workbench(folder)
                .hullbound(noLicence, "solve", PROBLEM, "--backend=gurobi", "--plugins=it-tests/target/gurobi");
        assertUnavailable(run, "error 10009", "GRB_LICENSE_FILE");
    }

    @Test
    void whereHighsDoesNotLoadOjAlgoRunsWithAWarningUnlessHighsIsAskedFor() throws Exception {
        Workbench bench = new Workbench(folder);
        Path library = Files.writeString(folder.resolve("libhighs.so"), "not a library");
        Map<String, String> broken = Map.of("HULLBOUND_HIGHS_LIBRARY", library.toString());

        Outcome fallback = bench.hullbound(broken, "solve", PROBLEM, "--json");
        assertThat(fallback.code()).as(fallback.err()).isZero();
        assertThat(fallback.out())
                .containsPattern("\"status\" ?: ?\"OPTIMAL\"")
                .containsPattern("\"backend\" ?: ?\"ojalgo\"")
                .containsPattern("(?is)\"warnings\".*highs");

        assertUnavailable(
                bench.hullbound(broken, "solve", PROBLEM, "--backend=highs"),
                library.toString(),
                "HULLBOUND_HIGHS_LIBRARY");
    }

    private static void assertUnavailable(Outcome run, String... remedy) {
        assertThat(run.code()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(remedy).doesNotContain("\tat ");
    }
}
