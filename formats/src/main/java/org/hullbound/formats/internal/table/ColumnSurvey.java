package org.hullbound.formats.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;

/**
 * Tells whether a column holds numbers, true and false, or categories. Nearly any column could be read as categories,
 * so that reading is refused wherever the cells may be meant otherwise.
 */
public final class ColumnSurvey {
    private static final int MOST_UNSTATED_CATEGORIES = 100;
    /** So few categories are plausible even where most of them have one row. */
    private static final int FEW_CATEGORIES = 10;
    /** Up to this share, other words among true and false are typos. Above it, they are categories, as "maybe" is. */
    private static final double TYPO_SHARE = 0.05;

    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("^[-+\u2212(<>~.\\p{Sc} ]*\\d");
    private static final Pattern PARTS_OF_NUMBER = Pattern.compile("[-+\u2212.,\\d\\h]");

    private final Grid grid;
    private final List<GridRow> rows;
    private final int position;
    private final String name;
    private final Set<String> words = new LinkedHashSet<>();
    private int filled;
    private int numbers;
    private int truths;
    private int truthWords;

    public ColumnSurvey(Grid grid, List<GridRow> rows, int position, String name) {
        this.grid = grid;
        this.rows = rows;
        this.position = position;
        this.name = name;
        for (int r = 0; r < rows.size() && numbers - (truths - truthWords) <= rows.size() / 2; r++) {
            count(rows.get(r).cell(position));
        }
    }

    public boolean holdsBooleans() {
        return truthWords > 0 && 2 * truths > filled && filled - truths <= Math.max(1, TYPO_SHARE * filled);
    }

    /** Whether the cells are mostly words, and not those for true and false. */
    public boolean holdsText() {
        return 2 * numbers < filled && !holdsBooleans();
    }

    /** Refuses text that may be something else than categories. */
    public void requirePlainCategories() {
        if (numbers > 0) {
            GridRow row = rows.stream()
                    .filter(each -> CellNumbers.isNumber(each.cell(position)))
                    .findFirst()
                    .orElseThrow();
            throw doubt(
                    grid.place(row, name) + ": " + Hints.quote(row.cell(position))
                            + " is a number, but most cells of the column are text, such as " + example() + ".",
                    "Correct the cells that are wrong.");
        }
        if (words.contains(GridRow.DATE) || areQuantities()) {
            throw doubt(
                    place() + " holds dates, or numbers with a unit or symbol, such as " + example() + ".",
                    "Fill it with plain numbers.");
        }
        int count = words.size();
        if (count > MOST_UNSTATED_CATEGORIES || count == filled || (count > FEW_CATEGORIES && 2 * count > filled)) {
            String many = count > MOST_UNSTATED_CATEGORIES ? "more than " + MOST_UNSTATED_CATEGORIES : "" + count;
            throw doubt(
                    place() + " has " + many + " different texts in " + filled + " rows, such as " + example()
                            + ". That is too many categories to learn from.",
                    "Leave out names and remarks, or group the rare categories.");
        }
    }

    private void count(String cell) {
        boolean number = CellNumbers.isNumber(cell);
        if (!number && CellWords.isMissing(cell)) {
            return;
        }
        boolean truth = !Double.isNaN(CellWords.truth(cell));
        filled++;
        numbers += number ? 1 : 0;
        truths += truth ? 1 : 0;
        truthWords += truth && !number ? 1 : 0;
        if (!number && words.size() <= MOST_UNSTATED_CATEGORIES) {
            words.add(cell);
        }
    }

    /** Whether most of the words are a number in the same dress, as "5 kg" and "7.5 kg" are, or two dates. */
    private boolean areQuantities() {
        return words.stream()
                .filter(word -> STARTS_AS_NUMBER.matcher(word).find())
                .collect(Collectors.groupingBy(
                        word -> PARTS_OF_NUMBER.matcher(word).replaceAll(""), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> 2 * count > words.size());
    }

    private String place() {
        return grid.name() + ": Column " + Hints.quote(name);
    }

    private String example() {
        return Hints.quote(words.iterator().next());
    }

    private static InvalidInputException doubt(String fault, String remedy) {
        return new InvalidInputException(
                fault, remedy + " If these are categories, state that (in training, with --categorical).");
    }
}
