package org.hullbound.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkMetadataTest {
    private static final Categorical GRADE = new Categorical("grade", List.of("light", "heavy"), List.of(1, 2));
    private static final Network NETWORK = Network.builder(3)
            .relu(0)
            .fromInput(new double[][] {{1, 2, 3}})
            .leaky(new double[] {1, -20, 3}, new double[] {1, 0.5, 0})
            .fromPrevious(new double[][] {{1}, {2}, {3}})
            .fromInput(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}})
            .inputNames(List.of("pumps", "grade=light", "grade=heavy"))
            .outputNames(List.of("a", "b", "c"))
            .domain(Collections.nCopies(3, new Interval(0, 1)))
            .integerInputs(List.of(0))
            .categoricals(List.of(GRADE))
            .build();

    @Test
    void keepsOutputsInTheOrderGiven() {
        Network kept = NETWORK.keepOutputs(2, 1);

        assertThat(kept.evaluate(1, 0, 1)).containsExactly(16, -6);
        assertThat(kept.outputNames()).containsExactly("c", "b");
        assertThat(NETWORK.keepOutputs(0, 1, 2)).isEqualTo(NETWORK);
        assertThatThrownBy(() -> NETWORK.keepOutputs(3)).hasMessageContaining("[3] cannot be kept");
        assertThatThrownBy(NETWORK::keepOutputs).hasMessageContaining("[] cannot be kept");
    }

    @Test
    void theKindsOfInputArePartOfTheValue() {
        assertThat(NETWORK.toBuilder().build()).isEqualTo(NETWORK).hasSameHashCodeAs(NETWORK);
        assertThat(NETWORK.toBuilder().integerInputs(List.of()).build()).isNotEqualTo(NETWORK);
        assertThat(NETWORK.toBuilder().categoricals(List.of()).build()).isNotEqualTo(NETWORK);
    }

    @Test
    void refusesInputsThatAreMissingOrShared() {
        NetworkBuilder builder = NETWORK.toBuilder();
        Categorical site = new Categorical("site", List.of("north"), List.of(2));

        assertThatThrownBy(() -> builder.integerInputs(List.of(3))).hasMessageContaining("input 3, which the network");
        assertThatThrownBy(() -> builder.categoricals(List.of(GRADE, site))).hasMessageContaining("'site' has input 2");
        assertThatThrownBy(() -> builder.categoricals(List.of(GRADE, GRADE))).hasMessageContaining("given twice");
        assertThatThrownBy(() -> new Categorical("site", List.of("a", "a"), List.of(0, 1)))
                .hasMessageContaining("a category twice");
        assertThatThrownBy(() -> new Categorical("site", List.of("a"), List.of(0, 1)))
                .hasMessageContaining("1 categories and 2 inputs");
    }
}
