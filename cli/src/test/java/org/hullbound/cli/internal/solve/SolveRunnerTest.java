package org.hullbound.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tightening;
import org.hullbound.cli.internal.Run;
import org.hullbound.cli.internal.Tiny;
import org.hullbound.cli.internal.terminal.Interruption;
import org.hullbound.formats.Results;
import org.hullbound.formats.SavedResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SolveRunnerTest {
    private static final Solver UNREACHABLE = (model, options, listener) -> {
        throw new IllegalStateException("The solver must not run");
    };

    @TempDir
    Path folder;

    private Path problem;
    private Path output;

    @BeforeEach
    void copyTheExample() {
        problem = Tiny.copyTo(folder);
        output = folder.resolve("result.json");
    }

    @Test
    void theResultGoesToStandardOutputAndProgressDoesNot() {
        Run run = Run.with(Tiny::solve, "solve", problem, "--stats");
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .containsPattern("Status +OPTIMAL\nObjective +13\n")
                .containsPattern("boiler +fuel = 5 +0 +load = 6\n")
                .containsPattern("bought +2\n")
                .containsPattern("tangents +7 .* 5 +cuts")
                .doesNotContain("Best point");
        assertThat(run.err())
                .contains("branch-and-cut on fake. The test says so.")
                .containsPattern("\\* +3 +0 +11 +13.5 +18.5%");
    }

    @Test
    void jsonIsAllThatIsPrintedAndIsWhatIsSaved() {
        Run run = Run.with(Tiny::solve, "solve", problem, "--json", "--quiet", "--output", output);
        assertThat(output).hasContent(run.out());
        assertThat(run.err()).isEmpty();
        assertThat(Results.read(output).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void everyFlagReachesTheSolver() {
        Run.with(Tiny::solve, "solve", problem, "--output", output);
        AtomicReference<SolveOptions> seen = new AtomicReference<>();
        Solver spy = (model, options, listener) -> {
            seen.set(options);
            return Tiny.solve(model, options, listener);
        };
        Run.with(
                spy,
                "solve",
                problem,
                "--method=icnn-bb",
                "--backend=b",
                "--branching=r",
                "--encoder=e",
                "--encoder=f",
                "--gap=0.5",
                "--time-limit=1.5",
                "--node-limit=9",
                "--threads=3",
                "--tau=0.2",
                "--tighten=lp",
                "--start=" + output);
        SolveOptions options = seen.get();
        assertThat(options.method()).isEqualTo(Method.ICNN_BB);
        assertThat(options.backend()).contains("b");
        assertThat(options.branching()).contains("r");
        assertThat(options.encoders()).containsExactly("e", "f");
        assertThat(List.of(options.gap(), options.tau())).containsExactly(0.5, 0.2);
        assertThat(options.timeLimit()).contains(Duration.ofMillis(1500));
        assertThat(options.nodeLimit()).isEqualTo(9);
        assertThat(options.threads()).isEqualTo(3);
        assertThat(options.tightening()).isEqualTo(Tightening.LP);
        assertThat(options.start()).containsEntry("load", 6.0);
    }

    @Test
    void theTableIsThrottled() {
        Solver chatty = (model, options, listener) -> {
            for (int tick = 0; tick < 20 * 600; tick++) {
                listener.onProgress(Tiny.progress(Tiny.atLoad(model, 7), 11, tick / 20.0));
            }
            return Tiny.result(Status.TIME_LIMIT, Tiny.atLoad(model, 7), 11);
        };
        assertThat(Run.with(chatty, "solve", problem).err().lines().count()).isBetween(30L, 80L);
    }

    @Test
    void aBetterPointIsSavedWhileTheSearchRuns() {
        AtomicReference<SavedResult> during = new AtomicReference<>();
        Solver slow = (model, options, listener) -> {
            listener.onSolution(Tiny.atLoad(model, 7), Tiny.progress(Tiny.atLoad(model, 7), 11, 0.1));
            while (!Files.exists(output)) {
                LockSupport.parkNanos(10_000_000);
            }
            during.set(Results.read(output));
            return Tiny.solve(model, options, listener);
        };
        Run.with(slow, "solve", problem, "--output", output);
        assertThat(during.get().status()).isEqualTo(Status.INTERRUPTED);
        assertThat(during.get().values()).containsEntry("load", 7.0);
        assertThat(Results.read(output).values()).containsEntry("load", 6.0);
    }

    @Test
    void aSolverThatIgnoresTheSignalIsLeftBehind() {
        Interruption interruption = new Interruption();
        CompletableFuture<SolveResult> release = new CompletableFuture<>();
        Solver deaf = (model, options, listener) -> {
            listener.onStart(Tiny.ROUTE);
            listener.onSolution(Tiny.atLoad(model, 7), Tiny.progress(Tiny.atLoad(model, 7), 11, 0.1));
            interruption.request();
            assertThat(listener.shouldStop()).isTrue();
            return release.join();
        };
        Run run = Run.with(deaf, interruption, "solve", problem, "--output", output);
        release.cancel(true);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("Interrupted with a best point of 13.5. No solution is better than 11.");
        assertThat(Results.read(output).bound()).hasValue(11);
    }

    @Test
    void aSolveResumesIntoTheFileThatItStartsFrom() throws IOException {
        savePoint(7, 6);
        assertThat(Run.of("solve", problem, "--start", output, "--output", output)
                        .code())
                .isZero();
        assertThat(Results.read(output).status()).isEqualTo(Status.OPTIMAL);
        assertThat(Results.read(output).objective().orElseThrow()).isCloseTo(13, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"worse", "inexact", "none"})
    void resumingNeverLosesTheSavedPoint(String point) throws IOException {
        String saved = savePoint(7, 6);
        Solver forgetful = (model, options, listener) -> {
            Solution found = point.equals("worse")
                    ? Tiny.atLoad(model, 8)
                    : Solution.of(model, Map.of("load", 7.0, "fuel", 5.0, "bought", 1.0));
            listener.onSolution(found, Tiny.progress(found, 11, 0.1));
            return point.equals("none")
                    ? new Trace(Method.AUTO, Optional.empty()).soFar("Stopped.")
                    : Tiny.result(Status.TIME_LIMIT, found, 11);
        };
        Run run = Run.with(forgetful, "solve", problem, "--start", output, "--output", output);
        assertThat(run.err()).contains("is left as it was");
        assertThat(output).hasContent(saved);
    }

    @Test
    void aStartFromBeforeRetrainingMayBeItsOwnOutput() throws IOException {
        savePoint(7, 5);
        assertThat(Run.with(Tiny::solve, "solve", problem, "--start", output, "--output", output)
                        .code())
                .isZero();
        assertThat(Results.read(output).objective()).hasValue(13);
    }

    @Test
    void theSummaryHasTheCauseAndSaysWhoseWordItIs() {
        Cause cause = new Cause("They clash.", List.of("demand", "contract"), List.of(), List.of("boiler"));
        Progress none = new Progress(1, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ZERO);
        Solver infeasible = (model, options, listener) -> new SolveResult(
                Status.INFEASIBLE, Optional.empty(), Tiny.ROUTE, none, List.of(), List.of(), true, Optional.of(cause));
        assertThat(Run.with(infeasible, "solve", problem).out())
                .contains("the infeasibility is verified", "They clash.")
                .containsPattern("Constraints +demand, contract\nSurrogates +boiler\n");
        assertThat(Run.with(Tiny::solve, "solve", problem).out())
                .containsPattern("Proof +the bound is not verified, and rests on the word of fake");
    }

    @Test
    void aStartThatCannotBeTakenUpIsNotOverwritten() throws IOException {
        String saved = savePoint(2, 5);
        Run run = Run.with(UNREACHABLE, "solve", problem, "--start", output, "--output", output);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("'contract' is violated", "would destroy it");
        assertThat(Run.with(UNREACHABLE, "solve", problem, "--start", output, "--report", output)
                        .code())
                .isEqualTo(2);
        assertThat(output).hasContent(saved);
    }

    @Test
    void theStartIsTheResultWhereSetUpIgnoresTheSignal() throws IOException {
        savePoint(7, 6);
        Interruption interruption = new Interruption();
        CompletableFuture<SolveResult> release = new CompletableFuture<>();
        Solver deaf = (model, options, listener) -> {
            interruption.request();
            return release.join();
        };
        Path page = folder.resolve("page.html");
        Run.with(deaf, interruption, "solve", problem, "--start", output, "--output", output, "--report", page);
        release.cancel(true);
        assertThat(Results.read(output).status()).isEqualTo(Status.INTERRUPTED);
        assertThat(Results.read(output).objective()).hasValue(13.5);
        assertThat(page).content().contains("Of 1 plot, only 0 could be drawn.");
    }

    private String savePoint(double load, double fuel) throws IOException {
        String json = """
                {"formatVersion": 1, "status": "TIME_LIMIT", "values": {"load": %s, "fuel": %s, "bought": %s}}""".formatted(load, fuel, 8 - load);
        Files.writeString(output, json);
        return json;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output", "--report"})
    void anUnwritablePathIsReportedBeforeSolving(String flag) {
        Run run = Run.with(UNREACHABLE, "solve", problem, flag, folder.resolve("missing/file"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem.json", "model.lp", "fuel.json"})
    void anOutputNeverOverwritesAnInput(String name) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve(name));
        Run run = Run.with(UNREACHABLE, "solve", problem, "--output", link);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("an input of the command");
        assertThat(folder.resolve(name)).hasSameBinaryContentAs(Run.example("tiny/" + name));
    }

    @Test
    void standardOutputIsNoOutputFile() {
        assertThat(Run.with(UNREACHABLE, "solve", problem, "--output", "/dev/stdout")
                        .err())
                .contains("use --json");
    }

    @Test
    void twoOutputsCannotShareAFile() {
        Run run = Run.with(
                UNREACHABLE, "solve", problem, "--output", output, "--report", folder.resolve("./result.json"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(output).doesNotExist();
    }

    @Test
    void theReportShowsTheAnswerAndKeepsNamesAsText() throws IOException {
        Files.writeString(problem, Files.readString(problem).replace("boiler", "<script>"));
        Path page = folder.resolve("page.html");
        Run.with(Tiny::solve, "solve", problem, "--report", page);
        assertThat(page)
                .content()
                .contains("Solved to a proven optimum of 13.", "Bound and best point over time", "Every check passed.")
                .contains("&lt;script&gt; at load = 6", "training domain", "<td>bought</td>")
                .doesNotContain("<script", "NaN", "http:", "https:");
    }
}
