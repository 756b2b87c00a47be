package org.hullbound.cli.internal;

import java.math.BigDecimal;
import java.time.Duration;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.Method;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags whose types picocli does not know, or spells otherwise. */
final class Converters {
    /** A century, which leaves room to add a limit to a clock in nanoseconds. */
    private static final double LONGEST_SECONDS = 3.2e9;

    private Converters() {}

    static Method method(String text) {
        try {
            return Method.fromId(text);
        } catch (InvalidInputException unknown) {
            throw new TypeConversionException(unknown.getMessage());
        }
    }

    static Duration seconds(String text) {
        String fault = "'" + text + "' is not a number of seconds, such as 60 or 0.5.";
        double seconds;
        try {
            seconds = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new TypeConversionException(fault);
        }
        if (seconds < 0) {
            throw new TypeConversionException(fault);
        }
        return Duration.ofNanos(Math.round(Math.min(seconds, LONGEST_SECONDS) * 1e9));
    }
}
