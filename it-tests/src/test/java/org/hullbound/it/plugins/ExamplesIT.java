package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.Results;
import org.hullbound.formats.SavedResult;
import org.hullbound.it.plugins.Workbench.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stand-alone projects under {@code examples}. */
class ExamplesIT {
    private static final Path PLUGIN = Workbench.ROOT.resolve("examples/plugin");

    @TempDir
    Path folder;

    @Test
    void aDroppedInJarsBackendEncoderAndRuleDoTheWorkBesideABrokenJar() throws Exception {
        Workbench bench = new Workbench(folder);
        Path plugins = folderWithTheExampleJar(bench);
        Files.writeString(plugins.resolve("broken.jar"), "half a download");

        Outcome listing = bench.hullbound(Map.of(), "plugins", "--plugins", plugins);
        assertThat(listing.out())
                .containsSubsequence(
                        "timed", "Encoder", "chord", "Branching rule", "midpoint", "Heuristic", "nearest-end");

        Outcome solve = bench.hullbound(
                Map.of(),
                "solve",
                PLUGIN.resolve("problem.json"),
                "--plugins=" + plugins,
                "--method=branch-and-cut",
                "--backend=timed",
                "--encoder=chord",
                "--branching=midpoint",
                // With these, the root closes and no rule is asked.
                "--without=symmetry",
                "--without=obbt",
                "--threads=1",
                "--output=" + folder.resolve("result.json"),
                "--verbose");
        assertThat(solve.code()).as(solve.err()).isZero();
        assertThat(solve.err())
                .containsPattern("warning: Skipped .*broken\\.jar")
                .containsPattern("timed made [1-9]\\d* solves")
                .contains("chord encodes boiler_3", "midpoint splits column");
        SavedResult result = Results.read(folder.resolve("result.json"));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(17, within(2e-3));
    }

    @Test
    void withNoFlagTheJarsEncoderGetsTheSurrogatesThatItSuitsAndItsHeuristicRuns() throws Exception {
        Workbench bench = new Workbench(folder);
        Path plugins = folderWithTheExampleJar(bench);
        Files.copy(PLUGIN.resolve("model.lp"), folder.resolve("model.lp"));
        String convex = Files.readString(PLUGIN.resolve("../tiny/fuel.json"));
        Files.writeString(folder.resolve("convex.json"), convex);
        Files.writeString(folder.resolve("wavy.json"), convex.replace("[[0.5, 1]]", "[[0.5, -1]]"));
        Path problem = Files.writeString(folder.resolve("problem.json"), """
                {"formatVersion": 1, "model": "model.lp", "surrogates": [
                  {"name": "boiler_1", "network": "convex.json", "inputs": ["load_1"], "outputs": ["fuel_1"]},
                  {"name": "boiler_2", "network": "convex.json", "inputs": ["load_2"], "outputs": ["fuel_2"]},
                  {"name": "boiler_3", "network": "wavy.json", "inputs": ["load_3"], "outputs": ["fuel_3"]}]}
                """);

        Path output = folder.resolve("result.json");
        Outcome solve =
                bench.hullbound(Map.of(), "solve", problem, "--plugins", plugins, "--output", output, "--verbose");
        assertThat(solve.code()).as(solve.err()).isZero();
        assertThat(solve.err().replaceAll("\\s+", " "))
                .contains("'boiler_1', like 1 more, gets chord: a convex curve lies below its chord.")
                .contains("'boiler_3' gets curve", "chord encodes boiler_2", "nearest-end tried a point")
                .doesNotContain("chord encodes boiler_3");
        assertThat(Results.read(output).status()).isEqualTo(Status.OPTIMAL);
        assertThat(Results.read(output).objective().orElseThrow()).isCloseTo(17, within(2e-3));
    }

    @Test
    void theGuiceApplicationSolvesWithItsInjectedRule() throws Exception {
        Workbench bench = new Workbench(folder);
        List<Path> classPath = Workbench.withGuice(Workbench.LIBRARY);
        Path classes = bench.compile(Workbench.ROOT.resolve("examples/guice-app/src/main/java"), classPath);
        Outcome run = bench.run(classes, classPath, "com.example.app.Main");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out()).containsSubsequence("Found the loads", "OPTIMAL: 17.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "guice-app"})
    void anExampleNamesThisVersion(String example) {
        assertThat(Workbench.ROOT.resolve("examples/" + example + "/pom.xml"))
                .content()
                .contains("<hullbound.version>" + System.getProperty("hullbound.version") + "<");
    }

    private Path folderWithTheExampleJar(Workbench bench) throws IOException {
        Path classes = bench.compile(
                PLUGIN.resolve("src/main/java"),
                Workbench.jars("hullbound-api", "hullbound-solver-highs", "slf4j-api", "jspecify"));
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Workbench.jar(plugins.resolve("example.jar"), classes, PLUGIN.resolve("src/main/resources"));
        return plugins;
    }
}
