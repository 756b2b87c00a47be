package org.hullbound.api.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;

class SolveOptionsTest {
    private final SolveOptions defaults = SolveOptions.defaults();

    @Test
    void defaultsAreAsDocumented() {
        assertThat(settings(defaults))
                .containsExactly(
                        Method.AUTO,
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        1e-4,
                        Optional.empty(),
                        Long.MAX_VALUE,
                        Runtime.getRuntime().availableProcessors(),
                        0.01,
                        Tightening.INTERVAL,
                        Map.of());
    }

    @Test
    void eachSettingSurvivesTheOthersAndLeavesTheOriginalAlone() {
        SolveOptions changed = defaults.withStart(Map.of("x", 1.0))
                .withBackend("b")
                .withBranching("r")
                .withEncoders(List.of("e"))
                .withGap(0)
                .withTimeLimit(Duration.ZERO)
                .withNodeLimit(7)
                .withThreads(77)
                .withTau(0.5)
                .withTightening(Tightening.LP)
                .withMethod(Method.ICNN_BB)
                .withGap(0.25);
        assertThat(settings(changed))
                .containsExactly(
                        Method.ICNN_BB,
                        Optional.of("b"),
                        Optional.of("r"),
                        List.of("e"),
                        0.25,
                        Optional.of(Duration.ZERO),
                        7L,
                        77,
                        0.5,
                        Tightening.LP,
                        Map.of("x", 1.0));
        assertThat(settings(defaults)).isEqualTo(settings(SolveOptions.defaults()));
    }

    @Test
    void refusesValuesOutOfRange() {
        assertRefused(() -> defaults.withGap(-1), "gap cannot be -1.0");
        assertRefused(() -> defaults.withGap(1), "gap cannot be 1.0");
        assertRefused(() -> defaults.withGap(Double.NaN), "gap cannot be NaN");
        assertRefused(() -> defaults.withTimeLimit(Duration.ofSeconds(-1)), "time limit cannot be");
        assertRefused(() -> defaults.withNodeLimit(0), "node limit cannot be 0");
        assertRefused(() -> defaults.withThreads(0), "thread count cannot be 0");
        assertRefused(() -> defaults.withTau(0), "tau cannot be 0.0");
        assertRefused(() -> defaults.withTau(Double.NaN), "tau cannot be NaN");
    }

    @Test
    void methodsAreFoundByTheirIds() {
        assertThat(Stream.of("auto", "branch-and-cut", "ICNN-BB", "icnn-mip", "fnn-mip", "epigraph")
                        .map(Method::fromId))
                .containsExactly(Method.values());
        assertRefused(() -> Method.fromId("simplex"), "Use one of auto, branch-and-cut");
    }

    private static List<Object> settings(SolveOptions options) {
        return List.of(
                options.method(),
                options.backend(),
                options.branching(),
                options.encoders(),
                options.gap(),
                options.timeLimit(),
                options.nodeLimit(),
                options.threads(),
                options.tau(),
                options.tightening(),
                options.start());
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }
}
