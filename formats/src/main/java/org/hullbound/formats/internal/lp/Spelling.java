package org.hullbound.formats.internal.lp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.text.Numbers;

/**
 * How to read words such as {@code unit-a} and {@code 2nd}. The format makes them a difference and a product, but some
 * writers copy any name into the file, and put blanks round all that is no part of one.
 */
final class Spelling {
    private final boolean signsInNames;
    private final boolean digitsStartNames;
    private final boolean shownByWriter;

    /** Where each doubtful word first stands. */
    private final Map<String, Integer> words = new LinkedHashMap<>();

    private final Map<String, Integer> usesWithinWords = new HashMap<>();
    private boolean compact;

    private Spelling(boolean signsInNames, boolean digitsStartNames, boolean shownByWriter) {
        this.signsInNames = signsInNames;
        this.digitsStartNames = digitsStartNames;
        this.shownByWriter = shownByWriter;
    }

    static Spelling of(Dialect dialect) {
        return switch (dialect) {
            case GUROBI, SCIP, HIGHS -> new Spelling(true, true, true);
            case PULP, PYOMO -> new Spelling(false, true, true);
            default -> new Spelling(false, false, true);
        };
    }

    /** For a second reading of a file that does not show its writer. */
    static Spelling withSignsInNames() {
        return new Spelling(true, false, false);
    }

    boolean signsInNames() {
        return signsInNames;
    }

    boolean digitsStartNames() {
        return digitsStartNames;
    }

    /** Notes a doubtful word, however it is read. */
    void noteWord(String word, int offset) {
        words.putIfAbsent(word, offset);
    }

    /** Notes a name that was cut out of a doubtful word. */
    void notePart(String name) {
        usesWithinWords.merge(name, 1, Integer::sum);
    }

    /** Notes a {@code 2x} or {@code x+y}. Whoever writes those leaves out the blanks round a minus too. */
    void noteCompactSum() {
        compact = true;
    }

    boolean hasCutWords() {
        return !signsInNames && words.keySet().stream().anyMatch(word -> word.contains("-"));
    }

    boolean hasCutAnyOf(Set<String> names) {
        return !signsInNames && words.keySet().stream().anyMatch(word -> word.contains("-") && names.contains(word));
    }

    /** Whether each word that was kept whole has a part that is no variable, and so makes no sense as a sum. */
    boolean hasNoSumsAsNames(ModelDraft draft) {
        return words.keySet().stream().noneMatch(word -> isSumOfVariables(word, draft));
    }

    /** Warns of each word of which the rest of the file leaves room for doubt. */
    void addDoubts(ModelDraft draft, Set<String> expectedNames) {
        words.forEach((word, offset) -> {
            if (expectedNames.contains(word)) {
                return;
            }
            if (draft.find(word).isPresent()) {
                if (!shownByWriter || Character.isDigit(word.charAt(0)) || isSumOfVariables(word, draft)) {
                    draft.doubts()
                            .add(
                                    offset,
                                    Hints.quote(word) + " is read as one name.",
                                    "If it is an expression, put blanks between its parts.");
                }
            } else if (!compact) {
                parts(word).stream()
                        .filter(part -> standsOnlyWithinWords(part, draft))
                        .reduce((first, last) -> last)
                        .ifPresent(part -> draft.doubts()
                                .add(
                                        offset,
                                        Hints.quote(word) + " is read as a difference, though " + Hints.quote(part)
                                                + " never stands alone.",
                                        "If it is one name, write _ for the hyphen. If not, put blanks round the"
                                                + " minus."));
            }
        });
    }

    private boolean standsOnlyWithinWords(String name, ModelDraft draft) {
        return draft.find(name)
                .filter(column -> column.uses() <= usesWithinWords.getOrDefault(name, 0))
                .isPresent();
    }

    private static boolean isSumOfVariables(String word, ModelDraft draft) {
        List<String> parts = parts(word);
        return !parts.isEmpty()
                && parts.stream().allMatch(part -> draft.find(part).isPresent());
    }

    /** The names that the word holds if it is a sum. */
    private static List<String> parts(String word) {
        return Arrays.stream(word.split("[-+]", -1))
                .map(term -> term.substring(Numbers.end(term, 0)))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
