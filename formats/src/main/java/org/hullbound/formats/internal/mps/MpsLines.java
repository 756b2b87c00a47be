package org.hullbound.formats.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.internal.text.Text;

/** Steps through the lines of an MPS file that hold something, and cuts each into fields. */
final class MpsLines {
    /** Where the six fields of the fixed format start and end, counted from 0. */
    private static final int[][] FIXED_FIELDS = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

    private static final int FIXED_NAME_LENGTH = 8;

    private final Text file;
    private final String content;
    private final boolean fixed;
    private final Predicate<String> isName;
    private final List<String> fields = new ArrayList<>();
    private int[] offsets = new int[FIXED_FIELDS.length];
    private int start;
    private int end = -1;
    private int lineEnd = -1;

    /**
     * Fields are cut by column where {@code fixed} is set, so that names can hold spaces, and else at blanks. The names
     * of rows and columns are needed to tell {@code $cost} from a comment.
     */
    MpsLines(Text file, boolean fixed, Predicate<String> isName) {
        this.file = file;
        this.content = file.content();
        this.fixed = fixed;
        this.isName = isName;
    }

    boolean advance() {
        while (lineEnd < content.length()) {
            start = lineEnd + 1;
            int newline = content.indexOf('\n', start);
            lineEnd = newline < 0 ? content.length() : newline;
            end = lineEnd;
            if (start < end && content.charAt(start) != '*') {
                cutAtBlanks();
                dropComment();
                if (fixed && isIndented() && size() > 1 && !fields.contains("'MARKER'")) {
                    cutByColumn();
                }
                if (size() > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How far into the file the reading has come. */
    int progress() {
        return start;
    }

    boolean isIndented() {
        return Text.isBlank(content.charAt(start));
    }

    int size() {
        return fields.size();
    }

    String field(int index) {
        return fields.get(index);
    }

    String keyword(int index) {
        return field(index).toUpperCase(Locale.ROOT);
    }

    int offset(int index) {
        return offsets[index];
    }

    double number(int index) {
        String field = field(index).replace('\u2212', '-');
        int digits = field.startsWith("-") || field.startsWith("+") ? 1 : 0;
        // Fortran writes exponents with a D.
        String plain = field.replace('D', 'e').replace('d', 'e');
        if (plain.length() > digits && Numbers.end(plain, digits) == plain.length()) {
            return Double.parseDouble(plain) + 0.0;
        }
        String word = field.substring(digits);
        if (word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) {
            return field.startsWith("-") ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        }
        throw error(index, Hints.quote(field) + " is not a number.", "Write numbers like 1234.5 or 1e-3.");
    }

    InvalidInputException error(int index, String fault, String remedy) {
        return file.error(offset(index), fault, remedy);
    }

    InvalidInputException malformed(String form) {
        return error(0, "This line has " + size() + " fields, which does not fit its section.", "Write " + form + ".");
    }

    InvalidInputException unsupported(String parts) {
        return ModelDraft.unsupported(file, offset(0), parts);
    }

    private void cutAtBlanks() {
        fields.clear();
        int from = start;
        for (int i = start; i <= end; i++) {
            if (i == end || Text.isBlank(content.charAt(i))) {
                if (i > from) {
                    add(from, i);
                }
                from = i + 1;
            }
        }
    }

    /** A {@code $} opens a comment where it stands alone, or after two fields where it starts no known name. */
    private void dropComment() {
        for (int i = 0; i < size(); i++) {
            String field = field(i);
            if (field.charAt(0) == '$'
                    && (i >= 2 || field.length() == 1)
                    && !isName.test(field)
                    && !(fixed && continuesFixedName(i))) {
                end = offset(i);
                fields.subList(i, size()).clear();
            }
        }
    }

    private boolean continuesFixedName(int index) {
        return index > 0
                && Arrays.stream(FIXED_FIELDS)
                        .anyMatch(columns -> columns[1] - columns[0] == FIXED_NAME_LENGTH
                                && offset(index - 1) - start >= columns[0]
                                && offset(index) - start < columns[1]);
    }

    private void cutByColumn() {
        fields.clear();
        int gap = start;
        for (int[] columns : FIXED_FIELDS) {
            int from = Math.min(start + columns[0], end);
            requireBlank(gap, from);
            gap = Math.min(start + columns[1], end);
            add(from, gap);
        }
        requireBlank(gap, end);
    }

    private void add(int from, int to) {
        String field = content.substring(from, to).strip();
        if (!field.isEmpty()) {
            if (size() == offsets.length) {
                offsets = Arrays.copyOf(offsets, 2 * size());
            }
            offsets[size()] = from;
            fields.add(field);
        }
    }

    private void requireBlank(int from, int to) {
        if (!content.substring(from, to).isBlank()) {
            throw file.error(
                    from,
                    "Names hold spaces, but this line does not keep to the columns of the fixed format.",
                    "Start the fields in columns 2, 5, 15, 25, 40 and 50, or take the spaces out of the names.");
        }
    }
}
