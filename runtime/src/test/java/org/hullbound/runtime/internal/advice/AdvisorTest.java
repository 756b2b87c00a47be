package org.hullbound.runtime.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for a cause, around an engine that says what the test tells it to. */
class AdvisorTest {
    private static final List<String> ROWS = List.of("a", "b", "c");

    private final Model model = threeRows();
    private final List<Duration> limits = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"TIME_LIMIT, true", "NUMERICAL_TROUBLE, true", "INTERRUPTED, true", "INFEASIBLE, false"})
    void onlyAProofShrinksTheCause(Status said, boolean verified) {
        Cause cause = solve(SolveOptions.defaults(), SolveListener.NONE, result(said, verified, 0));
        assertThat(limits).isNotEmpty();
        assertThat(cause.constraints()).isEqualTo(ROWS);
        assertThat(cause.bounds()).containsExactly("x");
    }

    @Test
    void trialsGetAShareOfTheSolve() {
        solve(SolveOptions.defaults(), SolveListener.NONE, result(Status.TIME_LIMIT, false, 0));
        assertThat(limits)
                .allMatch(limit -> limit.compareTo(Duration.ofSeconds(100)) <= 0)
                .anyMatch(limit -> limit.compareTo(Duration.ofSeconds(1)) > 0);
    }

    @Test
    void noTrialRunsPastTheTimeLimit() {
        SolveOptions spent = SolveOptions.defaults().withTimeLimit(Duration.ofMillis(1));
        Cause cause = solve(spent, SolveListener.NONE, result(Status.INFEASIBLE, true, 0));
        assertThat(limits).isEmpty();
        assertThat(cause.constraints()).isEqualTo(ROWS);
        assertThat(cause.message()).contains("there was no time");
    }

    @Test
    void aListenerStopsTheTrials() {
        SolveListener afterOne = new SolveListener() {
            @Override
            public boolean shouldStop() {
                return !limits.isEmpty();
            }
        };
        Cause cause = solve(SolveOptions.defaults(), afterOne, result(Status.INTERRUPTED, false, 0));
        assertThat(limits).hasSize(1);
        assertThat(cause.constraints()).isEqualTo(ROWS);
    }

    /** The model itself is proved infeasible in 1,000 seconds. */
    private Cause solve(SolveOptions options, SolveListener listener, SolveResult ofEachTrial) {
        Solver engine = (asked, settings, heard) -> {
            if (asked.equals(model)) {
                return result(Status.INFEASIBLE, true, 1000);
            }
            limits.add(settings.timeLimit().orElseThrow());
            return ofEachTrial;
        };
        return new Advisor(engine).solve(model, options, listener).cause().orElseThrow();
    }

    private static Model threeRows() {
        ModelBuilder model = Model.builder("rows");
        Variable x = model.continuous("x", 0, 1);
        ROWS.forEach(name -> model.require(name, x.atLeast(2)));
        return model.build();
    }

    private static SolveResult result(Status status, boolean verified, int seconds) {
        return new SolveResult(
                status,
                Optional.empty(),
                new Route(Method.BRANCH_AND_CUT, "fake", "The test says so."),
                new Progress(1, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ofSeconds(seconds)),
                List.of(),
                List.of(),
                verified,
                Optional.empty());
    }
}
