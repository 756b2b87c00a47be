package org.hullbound.api.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    @ParameterizedTest
    @CsvSource({"4, 5, 0.25", "-4, -5, 0.25", "0, 1e-7, 0"})
    void theGapIsRelativeToTheObjective(double objective, double bound, double gap) {
        assertThat(gap(OptionalDouble.of(objective), OptionalDouble.of(bound))).hasValue(gap);
    }

    @Test
    void thereIsNoGapWithoutBothEndsOrRelativeToZero() {
        assertThat(gap(OptionalDouble.empty(), OptionalDouble.of(1))).isEmpty();
        assertThat(gap(OptionalDouble.of(1), OptionalDouble.empty())).isEmpty();
        assertThat(gap(OptionalDouble.of(0), OptionalDouble.of(1))).isEmpty();
    }

    private static OptionalDouble gap(OptionalDouble objective, OptionalDouble bound) {
        return new Progress(1, 0, bound, objective, Duration.ZERO).gap();
    }
}
