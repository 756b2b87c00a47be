package org.hullbound.cases.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.Problems;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkTest {
    private static final Contender AUTO = new Contender(Method.AUTO, "fake");
    private static final Contender PAPER = new Contender(Method.ICNN_BB, "fake");
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(7));

    @TempDir
    Path folder;

    private final List<Method> solved = new ArrayList<>();
    private List<Instance> instances =
            List.of(Instance.of("abs_1", () -> absolute(1)), Instance.of("abs_2", () -> absolute(2)));
    private SolveOptions options = OPTIONS;
    private BenchmarkListener listener = BenchmarkListener.NONE;
    private int repeats = 1;
    private Duration warmUp = Duration.ZERO;

    @Test
    void everyContenderSolvesEveryInstance() {
        repeats = 3;
        Comparison comparison = run(BenchmarkTest::optimum);
        assertThat(comparison.runs()).hasSize(12).allMatch(run -> run.verification() == Verification.PASSED);
        assertThat(comparison.isConsistent()).isTrue();
        assertThat(comparison.standings()).extracting(Standing::finished).containsExactly(2, 2);
    }

    @Test
    void warmUpSolvesAreNotRecorded() {
        warmUp = Duration.ofMinutes(1);
        assertThat(run(BenchmarkTest::optimum).runs()).hasSize(4);
        assertThat(solved).hasSize(8);
    }

    @Test
    void aStoppedBenchmarkResumesWithTheSameRows() {
        listener = new BenchmarkListener() {
            @Override
            public boolean shouldStop() {
                return solved.size() == 3;
            }
        };
        Comparison stopped = run((model, method) ->
                solved.size() == 3 ? result(Status.INTERRUPTED, model, 1, 1, 0) : optimum(model, method));
        assertThat(stopped.isComplete()).isFalse();
        assertThat(stopped.runs()).hasSize(2);

        listener = BenchmarkListener.NONE;
        solved.clear();
        Comparison resumed = run(BenchmarkTest::optimum);
        assertThat(solved).hasSize(2);
        assertThat(resumed.runs()).hasSize(4).startsWith(stopped.runs().toArray(Run[]::new));
    }

    @Test
    void aChangedProblemIsRunAgain() {
        run(BenchmarkTest::optimum);
        solved.clear();
        instances = List.of(instances.get(0), Instance.of("abs_2", () -> absolute(2.5)));
        assertThat(run(BenchmarkTest::optimum).runs().get(3).progress().objective())
                .hasValue(2.5);
        assertThat(solved).hasSize(2);
    }

    @Test
    void runsUnderOtherConditionsAreNeverMixed() {
        run(BenchmarkTest::optimum);
        options = OPTIONS.withTimeLimit(Duration.ofSeconds(8));
        assertThatThrownBy(() -> run(BenchmarkTest::optimum))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'Time limit' was 7 s and is now 8 s");
    }

    @Test
    void aForeignFileIsRefusedAndKept() throws IOException {
        Path file = Files.writeString(folder.resolve("runs.csv"), "my,own\n1,2\n");
        assertThatThrownBy(() -> run(BenchmarkTest::optimum))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("runs.csv, row 1");
        assertThat(file).hasContent("my,own\n1,2\n");
    }

    @Test
    void aCrashOrARefusalDoesNotEndTheRest() {
        instances =
                List.of(Instance.of("missing", () -> Problems.read(folder.resolve("missing.json"))), instances.get(0));
        Comparison comparison = run((model, method) -> {
            if (method == Method.AUTO) {
                throw new IllegalStateException("oops");
            }
            return optimum(model, method);
        });
        assertThat(comparison.runs())
                .extracting(Run::status)
                .containsExactly("REFUSED", "REFUSED", "CRASHED", "OPTIMAL");
        assertThat(comparison.standings().get(0).meanSeconds()).isCloseTo(7, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIMAL, 1, 1.005, 1.005, FAILED, FAILED",
        "OPTIMAL, 0.5, 0.5, 0.5, FAILED, FAILED",
        "OPTIMAL, 2, 2, 1, FAILED, FAILED",
        "APPROXIMATE, 1, 1.005, 1, FAILED, WITHIN_TAU",
        "APPROXIMATE, 1, 1.05, 1, FAILED, FAILED",
        "TIME_LIMIT, 2, 2, 1, PASSED, PASSED"
    })
    void everyPointIsVerified(
            Status status, double x, double y, double bound, Verification exact, Verification tolerant) {
        instances = instances.subList(0, 1);
        Comparison comparison = run((model, method) -> result(status, model, x, y, bound));
        assertThat(comparison.runs()).extracting(Run::verification).containsExactly(exact, tolerant);
        assertThat(comparison.isConsistent()).isEqualTo(exact == Verification.PASSED);
    }

    @ParameterizedTest
    @EnumSource(names = {"OPTIMAL", "INFEASIBLE", "UNBOUNDED"})
    void aClaimThatAnotherRunRefutesIsFlagged(Status status) {
        instances = instances.subList(0, 1);
        Progress none = new Progress(1, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ZERO);
        Comparison comparison = run((model, method) -> {
            SolveResult truth = optimum(model, method);
            SolveResult claim = status == Status.OPTIMAL
                    ? result(status, model, 2, 2, 2)
                    : new SolveResult(status, Optional.empty(), truth.route(), none, List.of(), List.of());
            return method == Method.AUTO ? truth : claim;
        });
        assertThat(comparison.isConsistent()).isFalse();
        assertThat(comparison.contradictions())
                .singleElement()
                .extracting(Contradiction::describe)
                .asString()
                .contains("auto on fake", "icnn-bb on fake");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@x", "'quoted"})
    void aNameStaysTextInTheCsvAndReadsBack(String name) {
        instances = List.of(Instance.of(name, () -> absolute(1)));
        run(BenchmarkTest::optimum);
        assertThat(folder.resolve("runs.csv")).content().contains("\n'" + name + ",auto,");
        run(BenchmarkTest::optimum);
        assertThat(solved).hasSize(2);
    }

    @Test
    void standingsUseShiftedGeometricMeansOfMedianRuns() {
        Plan plan = new Plan(instances, List.of(AUTO, PAPER), OPTIONS, 3, Duration.ZERO);
        List<Run> runs = List.of(
                timed("abs_1", AUTO, 1, Status.OPTIMAL, 6),
                timed("abs_1", AUTO, 2, Status.OPTIMAL, 0.5),
                timed("abs_1", AUTO, 3, Status.OPTIMAL, 1),
                timed("abs_2", AUTO, 1, Status.OPTIMAL, 7),
                timed("abs_1", PAPER, 1, Status.OPTIMAL, 3),
                timed("abs_2", PAPER, 1, Status.NODE_LIMIT, 2));
        List<Standing> standings = new Comparison(plan, runs).standings();
        assertThat(standings.get(0).meanSeconds()).isCloseTo(Math.sqrt(2 * 8) - 1, within(1e-9));
        assertThat(standings.get(1).meanSeconds()).isCloseTo(Math.sqrt(4 * 8) - 1, within(1e-9));
        assertThat(standings).extracting(Standing::ratios).containsExactly(List.of(1.0, 1.0), List.of(3.0));
    }

    private Comparison run(BiFunction<Model, Method, SolveResult> answer) {
        Plan plan = new Plan(instances, List.of(AUTO, PAPER), options, repeats, warmUp);
        Solver solver = (model, settings, progress) -> {
            solved.add(settings.method());
            return answer.apply(model, settings.method());
        };
        return new Benchmark(solver, plan, Journal.open(folder, Conditions.of(plan, Plugins.discover())), listener)
                .run();
    }

    /** Minimises y = |x| for x from {@code least} up. */
    private static Model absolute(double least) {
        Network network = Network.builder(1)
                .relu(0, 0)
                .fromInput(new double[][] {{1}, {-1}})
                .identity(0)
                .fromPrevious(new double[][] {{1, 1}})
                .build();
        ModelBuilder builder = Model.builder("abs");
        return builder.minimize(builder.addSurrogate("y", network, List.of(builder.continuous("x", least, 9)))
                        .output(0))
                .build();
    }

    private static SolveResult optimum(Model model, Method unused) {
        double least = model.lower(model.variables().get(0));
        return result(Status.OPTIMAL, model, least, least, least);
    }

    private static SolveResult result(Status status, Model model, double x, double y, double bound) {
        Progress progress = new Progress(1, 0, OptionalDouble.of(bound), OptionalDouble.of(y), Duration.ZERO);
        Route route = new Route(Method.BRANCH_AND_CUT, "fake", "");
        return new SolveResult(
                status, Optional.of(Solution.of(model, new double[] {x, y})), route, progress, List.of(), List.of());
    }

    private static Run timed(String instance, Contender contender, int repeat, Status status, double seconds) {
        Progress progress = new Progress(
                1, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ofMillis(Math.round(1000 * seconds)));
        return new Run(
                new Trial(instance, contender, repeat),
                Subject.missing(false),
                status.name(),
                Verification.NO_POINT,
                progress,
                "");
    }
}
