package org.hullbound.runtime.internal.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as they stand in a sentence, the same in every locale. */
public final class Prose {
    private static final int DIGITS = 6;
    private static final int ALL_DIGITS = 17;
    private static final int MOST_ITEMS = 6;

    private Prose() {}

    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** With enough digits to tell it from the other. */
    public static String numberBeside(double value, double other) {
        int digits = DIGITS;
        while (value != other && digits < ALL_DIGITS && number(value, digits).equals(number(other, digits))) {
            digits++;
        }
        return number(value, digits);
    }

    /** Such as "a, b and c". A long list ends in the count of what is left out. */
    public static String list(List<String> items) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int shown = items.size() > MOST_ITEMS ? MOST_ITEMS - 1 : items.size() - 1;
        String last = items.size() > MOST_ITEMS ? (items.size() - shown) + " more" : items.get(shown);
        return String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 10
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
