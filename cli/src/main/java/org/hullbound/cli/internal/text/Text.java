package org.hullbound.cli.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hullbound.api.network.Interval;

/** Formats numbers and short phrases. */
public final class Text {
    /** Stands for a number that is not known. */
    public static final String UNKNOWN = "-";

    private Text() {}

    /** Seven significant digits, which is as many as the tolerances make meaningful. */
    public static String number(double value) {
        return number(value, 7);
    }

    public static String number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : UNKNOWN;
    }

    /** Rounded to significant digits, with no trailing zeros, and with an exponent only where that is shorter to read. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? UNKNOWN : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < Math.max(digits, 7)
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A number in full, so that reading it back gives the same one. */
    public static String exact(double value) {
        return number(value, 17);
    }

    public static String percent(OptionalDouble fraction) {
        if (fraction.isEmpty()) {
            return UNKNOWN;
        }
        double percent = 100 * fraction.getAsDouble();
        return (percent > 0 && percent < 1e-4 ? "<0.0001" : number(percent, 3)) + "%";
    }

    public static double inSeconds(Duration time) {
        return time.toNanos() / 1e9;
    }

    public static String seconds(Duration time) {
        double seconds = inSeconds(time);
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : seconds < 100 ? "%.2f s" : "%.0f s", seconds);
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as "1 node" and "1,200 nodes". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String range(Interval range) {
        return "[" + number(range.lower()) + ", " + number(range.upper()) + "]";
    }

    /** A constant as a word, such as "convex" or "time limit". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Breaks a paragraph at spaces into lines of about 100 characters. */
    public static String wrap(String paragraph) {
        return paragraph.replaceAll("(.{1,100})(?: +|$)", "$1\n").stripTrailing();
    }

    /** Replaces the control characters with which a name in a user's file could drive the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            safe.append(Character.isISOControl(c) && c != '\n' && c != '\t' ? '\uFFFD' : c);
        }
        return safe.toString();
    }
}
