package org.hullbound.formats.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.table.DecimalMark;

/** Numbers as people and spreadsheets spell them in cells. */
public final class CellNumbers {
    private static final Pattern GROUPED_WITH_POINT = grouped(',', '.');
    private static final Pattern GROUPED_WITH_COMMA = grouped('.', ',');
    private static final int LONGEST = 400;

    private CellNumbers() {}

    /** Whether the cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, DecimalMark.POINT)) || !Double.isNaN(parse(cell, DecimalMark.COMMA));
    }

    /** NaN for anything but a finite number. */
    static double parse(String cell, DecimalMark mark) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        String text = cell.replace('\u2212', '-');
        boolean point = mark == DecimalMark.POINT;
        if (point || text.indexOf('.') < 0) {
            double plain = parsePlain(point ? text : text.replace(',', '.'));
            if (!Double.isNaN(plain)) {
                return plain;
            }
        }
        Matcher grouped = (point ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text);
        return grouped.matches() ? parsePlain(text.replace(grouped.group(1), "").replace(',', '.')) : Double.NaN;
    }

    /** Java's own parser would also take "1d", "0x1p3" and "NaN". */
    private static double parsePlain(String text) {
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        if (start == text.length() || Numbers.end(text, start) != text.length()) {
            return Double.NaN;
        }
        // Adding 0.0 makes "-0" the same number as "0".
        double value = Double.parseDouble(text) + 0.0;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static Pattern grouped(char group, char mark) {
        return Pattern.compile("[-+]?[1-9]\\d{0,2}([" + group + " '\u2019\u00a0\u2009\u202f])\\d{3}(?:\\1\\d{3})*(?:["
                + mark + "]\\d+)?");
    }
}
