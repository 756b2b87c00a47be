package org.hullbound.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0.81579584, 0.8157958",
        "-0.0, 0",
        "29900, 29900",
        "2e-9, 2e-9",
        "-1.5e12, -1.5e12",
        "0.99999999, 1",
        "-Infinity, -inf"
    })
    void numbersAreShort(double value, String expected) {
        assertThat(Text.number(value)).isEqualTo(expected);
    }

    @Test
    void exactNumbersReadBack() {
        new SplittableRandom(1)
                .doubles(1000)
                .map(value -> Math.exp(80 * value - 40))
                .forEach(value ->
                        assertThat(Double.parseDouble(Text.exact(value))).isEqualTo(value));
    }

    @Test
    void namesCannotDriveTheTerminal() {
        assertThat(Text.printable("a\u001b[2Jb\n")).isEqualTo("a\uFFFD[2Jb\n");
    }

    @Test
    void columnsLineUpInAnyScript() {
        Listing listing = Listing.builder()
                .text("Name")
                .numbers("Value")
                .row("温度", "1")
                .row("x", "22")
                .build();
        assertThat(TextTable.render(listing)).isEqualTo("Name  Value\n温度      1\nx        22");
    }
}
