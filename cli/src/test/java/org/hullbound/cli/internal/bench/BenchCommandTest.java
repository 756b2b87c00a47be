package org.hullbound.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.cli.internal.Run;
import org.hullbound.cli.internal.Tiny;
import org.hullbound.cli.internal.terminal.Interruption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchCommandTest {
    @TempDir
    Path problems;

    @TempDir
    Path results;

    @BeforeEach
    void copyTheExampleUnderAwkwardNames() throws IOException {
        Path problem = Tiny.copyTo(problems);
        Files.copy(problem, problems.resolve("=1+1.json"));
        Files.move(problem, problems.resolve("<script>.json"));
    }

    @Test
    void writesTablesPageAndPlotsInWhichNamesStayText() {
        Run run = bench(Tiny::solve);
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .containsPattern("=1\\+1 +auto +OPTIMAL +3 .* 13 +0%")
                .containsPattern("icnn-mip +2 of 2")
                .contains("verified 4 points", "Backend ojalgo", "Processor", "Seeds");
        assertThat(results.resolve("report.html"))
                .content()
                .contains("Performance profile", "Time against size", "Time a node", "<td>&lt;script&gt;</td>")
                .doesNotContain("<script", "NaN", "http:", "https:");
        assertThat(results.resolve("runs.csv")).content().contains("\n'=1+1,auto,ojalgo,1,OPTIMAL,PASSED,13.0,");
        assertThat(results.resolve("standings.csv")).content().contains("\nicnn-mip,ojalgo,2,2,");
        assertThat(results.resolve("time-all.svg")).content().startsWith("<svg xmlns");
    }

    @Test
    void aSecondCallResumesUnlessToldToStartAfresh() {
        bench(Tiny::solve);
        assertThat(bench(Tiny::solve).err())
                .contains("Resuming from the 4 runs")
                .doesNotContain("to go]");
        assertThat(bench(Tiny::solve, "--threads=7").code()).isEqualTo(2);
        assertThat(bench(Tiny::solve, "--threads=7", "--fresh").err()).contains("[  3 to go]", "[  0 to go]");
    }

    @Test
    void runsWithOtherTechniquesSwitchedOffAreKeptApart() {
        bench(Tiny::solve, "--without=slp", "--without=obbt");
        assertThat(bench(Tiny::solve, "--without=OBBT", "--without=slp").err()).contains("Resuming from the 4 runs");
        Run other = bench(Tiny::solve);
        assertThat(other.code()).isEqualTo(2);
        assertThat(other.err()).contains("'Switched off' was obbt, slp and is now nothing");
    }

    @Test
    void aFolderThatDoesNotSayWhatWasSwitchedOffHadEverythingOn() throws IOException {
        bench(Tiny::solve);
        Path conditions = results.resolve("conditions.csv");
        Files.writeString(conditions, Files.readString(conditions).replaceAll("Switched off.*\\R", ""));
        assertThat(bench(Tiny::solve, "--without=obbt").err()).contains("'Switched off' was nothing and is now obbt");
        assertThat(bench(Tiny::solve).err()).contains("Resuming from the 4 runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--backends=typo", "--repeats=0", "--without=typo", "--encoder=typo", "--branching=typo"})
    void aMistakenCallForgetsNoRuns(String mistake) {
        bench(Tiny::solve);
        assertThat(bench(Tiny::solve, "--fresh", mistake).code()).isEqualTo(2);
        assertThat(bench(Tiny::solve).err()).contains("Resuming from the 4 runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs.csv", "conditions.csv"})
    void aUsersOwnTableIsNeverReplaced(String name) throws IOException {
        Path table = Files.writeString(results.resolve(name), "heat,yield\n1,2\n");
        assertThat(bench(Tiny::solve).code()).isEqualTo(2);
        assertThat(bench(Tiny::solve, "--fresh").err()).contains(name, "would be lost");
        assertThat(table).hasContent("heat,yield\n1,2\n");
    }

    @Test
    void twoBenchmarksCannotShareAFolder() {
        List<Run> seconds = new ArrayList<>();
        Run first = bench((model, options, listener) -> {
            seconds.add(bench(Tiny::solve, "--fresh"));
            return Tiny.solve(model, options, listener);
        });
        assertThat(first.out()).contains("verified 4 points");
        assertThat(seconds).hasSize(4).allMatch(second -> second.err().contains("Another benchmark is running"));
    }

    @Test
    void aSolverThatIgnoresTheSignalIsLeftBehind() {
        Interruption interruption = new Interruption();
        CompletableFuture<SolveResult> release = new CompletableFuture<>();
        Solver deaf = (model, options, listener) -> {
            if (options.method() == Method.AUTO) {
                return Tiny.solve(model, options, listener);
            }
            interruption.request();

            return release.join();
        };
        Run run = Run.with(deaf, interruption, arguments());
        release.cancel(true);
        assertThat(run.out()).contains("verified 1 point");
        assertThat(run.err()).contains("The benchmark was stopped");
    }

    @Test
    void aContradictionFailsTheCommand() {
        Run run = bench((model, options, listener) -> options.method() == Method.AUTO
                ? Tiny.solve(model, options, listener)
                : Tiny.result(Status.OPTIMAL, Tiny.atLoad(model, 7), 13.5));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err())
                .contains("icnn-mip on ojalgo says that nothing is better than 13.5", "verified point of 13.0");
        assertThat(results.resolve("report.html")).content().contains("Contradiction: ");
    }

    @Test
    void anUnavailableBackendIsShownAsSuch() {
        assertThat(bench(Tiny::solve, "--backends=gurobi").out()).containsPattern("Not run: gurobi +unavailable");
        assertThat(Run.with(Tiny::solve, "bench", problems, "--in-process", "--backends=gurobi", "--output", results)
                        .code())
                .isEqualTo(3);
    }

    private Run bench(Solver solver, Object... more) {
        return Run.with(solver, arguments(more));
    }

    private Object[] arguments(Object... more) {
        Stream<Object> usual = Stream.of(
                "bench",
                problems,
                "--in-process",
                "--warm-up=0",
                "--methods=auto,icnn-mip",
                "--backends=ojalgo",
                "--output",
                results);
        return Stream.concat(usual, Stream.of(more)).toArray();
    }
}
