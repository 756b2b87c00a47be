package org.hullbound.formats.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Words with a meaning of their own in a cell. */
final class CellWords {
    /** "None" is not among them, since it is a usual name for a category. */
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "\\n", "?", "-");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

    private CellWords() {}

    /** 1 for true, 0 for false, and NaN for any other cell. */
    static double truth(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1", "1.0" -> 1;
            case "false", "no", "0", "0.0" -> 0;
            default -> Double.NaN;
        };
    }

    /** Whether the cell has no value, whatever its column holds. */
    static boolean isVoid(String cell) {
        return cell.isEmpty()
                || cell.equals(GridRow.UNCALCULATED)
                || (cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches());
    }

    /** Whether the cell is void, or is a usual mark for a missing value. */
    static boolean isMissing(String cell) {
        return isVoid(cell) || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }
}
