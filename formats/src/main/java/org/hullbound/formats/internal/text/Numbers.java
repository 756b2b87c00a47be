package org.hullbound.formats.internal.text;

/** Numbers as files spell them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Text that reads back as exactly this finite number. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value).replace('E', 'e');
    }

    /** Where the unsigned decimal number that begins at {@code start} ends, or {@code start} where none begins. */
    public static int end(String text, int start) {
        int whole = digitsEnd(text, start);
        int end = whole < text.length() && text.charAt(whole) == '.' ? digitsEnd(text, whole + 1) : whole;
        if (whole == start && end <= start + 1) {
            return start;
        }
        if (end + 1 < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            char sign = text.charAt(end + 1);
            int exponent = sign == '+' || sign == '-' ? end + 2 : end + 1;
            int exponentEnd = digitsEnd(text, exponent);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
