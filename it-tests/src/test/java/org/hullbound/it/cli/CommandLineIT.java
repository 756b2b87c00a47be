package org.hullbound.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.Problems;
import org.hullbound.formats.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: streams, locales, signals and crashes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class CommandLineIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openAShell() {
        shell = new Shell(folder);
    }

    @Test
    void whatABackendPrintsNeverReachesStandardOutput() throws Exception {
        Shell.Outcome outcome = shell.hullbound(
                "solve",
                Shell.TINY,
                "--plugins",
                UnrulyBackend.install(folder),
                "--backend=unruly",
                "--json",
                "--output=result.json");
        assertThat(outcome.err()).contains("Java noise");
        assertThat(outcome.out())
                .isEqualTo(Shell.read(folder.resolve("result.json")))
                .contains("OPTIMAL");
    }

    @Test
    void aModelTooLargeForTheLicenceEndsWithThatMessageAndExitCode3() throws Exception {
        Shell.Outcome outcome = shell.with("UNRULY", "outgrow")
                .hullbound(
                        "solve", Shell.TINY, "--plugins", UnrulyBackend.install(folder), "--backend=unruly", "--json");
        assertThat(outcome.code()).as(outcome.err()).isEqualTo(3);
        assertThat(outcome.err()).contains("too large for the licence").doesNotContain("\tat ");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void aQuietSolveSaysNothingOnStandardError() throws Exception {
        Shell.Outcome outcome =
                shell.with("JAVA_OPTS", "-Xmx64m -XX:+UseSerialGC").hullbound("solve", Shell.TINY, "--quiet");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("OPTIMAL");
    }

    @Test
    void javaOptsReachTheJvm() throws Exception {
        Shell.Outcome outcome = shell.with("JAVA_OPTS", "-XX:+NoSuchOption").hullbound("--version");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("NoSuchOption");
    }

    @Test
    void namesAndNumbersAreTheSameInAnyLocale() throws Exception {
        String network = Shell.read(Shell.TINY.resolveSibling("fuel.json")).replace("\"fuel\"", "\"Öl\"");
        Files.writeString(folder.resolve("network.json"), network);
        Files.writeString(
                folder.resolve("run.sh"),
                "mv network.json 'ä b.json' && '" + Shell.PACKAGED + "' eval 'ä b.json' --at=6.5; rm 'ä b.json'");
        shell.with("LC_ALL", "C").with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
        assertThat(shell.sh("sh run.sh")).isEqualTo(new Shell.Outcome(0, "Öl = 5.5\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"TERM, auto", "INT, icnn-mip"})
    void aSignalPrintsAndSavesTheBestPoint(String signal, String method) throws Exception {
        Path result = folder.resolve("result.json");
        Shell.Running solve = startALongSolve(method, result);
        assumeTrue(!ignores(solve, signal), "the tests run in the background, where SIGINT is ignored");
        solve.signal(signal);
        Shell.Outcome outcome = solve.finish();
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).isEqualTo(Shell.read(result)).doesNotContain("still running");
        assertThat(Results.read(result).status()).isEqualTo(Status.INTERRUPTED);
        assertThat(shell.hullbound("check", "hard.json", result).code()).isZero();
    }

    @Test
    void aSignalWhileReadingGivesAResultWithNoPoint() throws Exception {
        Path result = folder.resolve("result.json");
        Shell.Outcome outcome = interruptWhileReading(result);
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).isEqualTo(Shell.read(result));
        assertThat(Results.read(result).status()).isEqualTo(Status.INTERRUPTED);
    }

    @Test
    void aSignalWhileReadingSparesWhatMayBeAnInput() throws Exception {
        Path model = Files.copy(Shell.TINY.resolveSibling("model.lp"), folder.resolve("model.lp"));
        assertThat(interruptWhileReading(model).err()).contains("is left as it was");
        assertThat(model).hasSameBinaryContentAs(Shell.TINY.resolveSibling("model.lp"));
    }

    /** Opening a pipe to write waits for its reader, who then waits for the end of the file. */
    private Shell.Outcome interruptWhileReading(Path output) throws Exception {
        shell.sh("mkfifo endless.lp");
        Shell.Running solve = shell.start(Shell.PACKAGED, "solve", "endless.lp", "--json", "--output", output);
        try (var pipe = Files.newBufferedWriter(folder.resolve("endless.lp"))) {
            pipe.flush();
            solve.signal("TERM");
            return solve.finish();
        }
    }

    @Test
    void aKilledSolveLeavesAUsableFile() throws Exception {
        Path result = folder.resolve("result.json");
        Shell.Running solve = startALongSolve("auto", result);
        solve.signal("KILL");
        solve.finish();
        assertThat(shell.hullbound("check", "hard.json", result).out()).startsWith("PASSED");
    }

    @Test
    void aBenchmarkOutlivesTheDeathOfItsProcess() throws Exception {
        Shell.Outcome outcome = shell.with("UNRULY", "die")
                .hullbound(
                        "bench",
                        Shell.TINY,
                        "--plugins",
                        UnrulyBackend.install(folder),
                        "--backends=unruly,highs",
                        "--fresh",
                        "--methods=auto",
                        "--warm-up=0");
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out()).containsPattern("auto on unruly +CRASHED").containsPattern("auto on highs +OPTIMAL");
        assertThat(folder.resolve("bench-results/runs.csv")).content().contains("exit code 134");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void aStoppedBenchmarkReportsWhatItHas(String signal) throws Exception {
        Problems.write(marketSplit(), folder.resolve("hard.json"));
        Shell.Running bench = shell.start(
                Shell.PACKAGED,
                "bench",
                Shell.TINY,
                "hard.json",
                "--methods=auto",
                "--backends=highs",
                "--threads=1",
                "--warm-up=0");
        bench.await(() -> Files.exists(folder.resolve("bench-results/runs.csv")));
        bench.signal(signal);
        Shell.await(() -> Shell.read(bench.err()).contains("Saved in"));
        bench.finish();
        assertThat(Shell.read(bench.err())).contains("The benchmark was stopped");
        assertThat(Files.readAllLines(folder.resolve("bench-results/runs.csv"))).hasSize(2);
    }

    @Test
    void aReaderThatLeavesEarlyIsNoFault() throws Exception {
        assertThat(shell.sh("'" + Shell.PACKAGED + "' solve --quiet '" + Shell.TINY + "' | true")
                        .err())
                .isEmpty();
    }

    /** Returns once a first point is saved. */
    private Shell.Running startALongSolve(String method, Path result) throws IOException {
        Problems.write(marketSplit(), folder.resolve("hard.json"));
        Shell.Running solve = shell.start(
                Shell.PACKAGED,
                "solve",
                "hard.json",
                "--method",
                method,
                "--threads=1",
                "--time-limit=60",
                "--json",
                "--output",
                result);
        solve.await(() -> Files.exists(result));
        return solve;
    }

    /** Points are easy to find, and proving one optimal would take days. */
    private static Model marketSplit() {
        Network absolute = Network.builder(1)
                .relu(0, 0)
                .fromInput(new double[][] {{1}, {-1}})
                .identity(0)
                .fromPrevious(new double[][] {{1, 1}})
                .build();
        Random random = new Random(1);
        ModelBuilder model = Model.builder("split");
        List<Variable> chosen = model.binary("x", 60);
        List<Variable> misses = new ArrayList<>();
        for (int row = 0; row < 8; row++) {
            double[] weights =
                    random.ints(chosen.size(), 0, 100).asDoubleStream().toArray();
            Variable slack = model.continuous("slack_" + row, -5000, 5000);
            model.require(
                    "share_" + row,
                    LinearExpr.weightedSum(weights, chosen)
                            .plus(slack)
                            .equalTo(Math.floor(Arrays.stream(weights).sum() / 2)));
            misses.add(
                    model.addSurrogate("miss_" + row, absolute, List.of(slack)).output(0));
        }
        return model.minimize(LinearExpr.sum(misses)).build();
    }

    /** A shell starts background jobs with SIGINT ignored, and their children inherit that. Ends such a solve. */
    private static boolean ignores(Shell.Running solve, String signal) throws IOException {
        Path status = Path.of("/proc", Long.toString(solve.process().pid()), "status");
        boolean ignored = signal.equals("INT")
                && Files.exists(status)
                && Files.readAllLines(status).stream().anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
        if (ignored) {
            solve.process().destroyForcibly();
        }
        return ignored;
    }
}
