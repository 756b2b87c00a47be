package org.hullbound.cli.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hullbound.cli.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
    private static final Path NETWORK = Run.example("tiny/fuel.json");

    @Test
    void printsTheForwardPass() {
        assertThat(Run.of("eval", NETWORK, "--at=8")).isEqualTo(new Run(0, "fuel = 8\n", ""));
        assertThat(Run.of("eval", NETWORK, "--at", "6.5", "--json").out()).isEqualTo("{\"outputs\":[5.5]}\n");
    }

    @Test
    void warnsOutsideTheDomain() {
        assertThat(Run.of("eval", NETWORK, "--at", "-4"))
                .isEqualTo(new Run(0, "fuel = -1\n", "warning: load = -4 is outside the training domain [0, 10].\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,", "", "NaN", "1e999", "1d"})
    void refusesWhatIsNotOneNumberForEachInput(String at) {
        Run run = Run.of("eval", NETWORK, "--at=" + at);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("--at");
    }
}
