package org.hullbound.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    private static final Path PROBLEM = Run.example("tiny/problem.json");

    @Test
    void helpListsTheCommandsAndTheirFlags() {
        assertThat(Run.of("--help").out()).contains("solve");
        assertThat(Run.of("help", "solve")).isEqualTo(Run.of("solve", "--help"));
        assertThat(Run.of("solve", "--help").out()).contains("--time-limit");
    }

    @Test
    void noCommandShowsTheUsageAsAnError() {
        Run run = Run.of();
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Usage:", "solve");
        assertThat(Run.of("case").err()).contains("Usage:", "parabola");
    }

    @Test
    void aMistypedCommandGetsAHint() {
        Run run = Run.of("slove");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("slove", "Did you mean", "solve");
    }

    @ParameterizedTest
    @CsvSource({
        "--method=simplex, branch-and-cut",
        "--gap=2, --gap",
        "--gap=NaN, --gap",
        "--time-limit=-1, --time-limit",
        "--time-limit=5d, seconds",
        "--threads=0, --threads",
        "--tighten=hard, --tighten",
        "--tim-limit=3, --time-limit"
    })
    void aBadFlagIsNamed(String flag, String hint) {
        Run run = Run.with(Tiny::solve, "solve", PROBLEM, flag);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(hint).doesNotContain("\tat ");
    }

    @Test
    void badInputFoundWhileSolvingNamesTheProblemFile() {
        Run run = failingWith(new InvalidInputException("Input 'x' has no bound.", "Give it one."));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err())
                .contains("error: " + PROBLEM + ": Input 'x' has no bound.\nGive it one.")
                .doesNotContain("\tat ");
    }

    @Test
    void anUnavailableBackendIsExitCodeThree() {
        Run run = failingWith(new BackendUnavailableException("No licence."));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("No licence.").doesNotContain("\tat ");
    }

    @Test
    void aFaultOfOursIsExitCodeOneWithItsTrace() {
        Run run = failingWith(new IllegalStateException("oops"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("oops", "\tat ");
    }

    private static Run failingWith(RuntimeException failure) {
        return Run.with(
                (model, options, listener) -> {
                    throw failure;
                },
                "solve",
                PROBLEM);
    }
}
