package org.hullbound.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTest {
    @Test
    void termsAreSortedMergedAndNonZero() {
        Row row = Row.builder()
                .add(7, 1)
                .add(2, 3)
                .add(5, 0)
                .add(4, 1)
                .add(7, 2)
                .add(4, -1)
                .atMost(9);
        assertThat(row).hasToString("-Infinity <= 3.0 c2 + 3.0 c7 <= 9.0");
    }

    @Test
    void aBuilderGrowsAndStartsEmptyAfterEachRow() {
        Row.Builder builder = Row.builder();
        IntStream.range(0, 100).forEach(k -> builder.add(99 - k, 100 - k));
        Row first = builder.equalTo(0);
        assertThat(builder.add(3, 1).atLeast(2)).hasToString("2.0 <= 1.0 c3 <= Infinity");
        assertThat(first.size()).isEqualTo(100);
        assertThat(IntStream.range(0, 100)).allMatch(k -> first.column(k) == k && first.coefficient(k) == k + 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 0", "2, -2", "5, 4"})
    void violationIsTheDistanceOutsideTheNearerBound(double value, double violation) {
        assertThat(Row.builder().add(0, 2).between(2, 6).violation(new double[] {value}))
                .isEqualTo(violation);
    }
}
