package org.hullbound.formats.internal.mps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.text.Text;

/**
 * The columns that stand only under BOUNDS. PuLP and OR-Tools write a variable so if it is in no row and has no cost,
 * and then no marker says whether it is an integer. In other files such a name may be a misspelt one.
 */
final class BareColumns {
    private static final Pattern OR_TOOLS_CONTINUOUS = Pattern.compile("Continuous +: (\\d{1,9})");

    private final Text file;
    private final ModelDraft draft;
    private final List<DraftColumn> bare = new ArrayList<>();

    /** The pairs of integer markers with nothing between them, by the number of columns that come before. */
    private final Map<Integer, Integer> emptyMarkers = new HashMap<>();

    BareColumns(Text file, ModelDraft draft) {
        this.file = file;
        this.draft = draft;
    }

    DraftColumn add(String name, int offset) {
        DraftColumn column = draft.column(name, offset);
        bare.add(column);
        return column;
    }

    void noteEmptyMarkers() {
        emptyMarkers.merge(draft.columns().size(), 1, Integer::sum);
    }

    void settle(Dialect dialect, Set<String> expectedNames) {
        if (bare.isEmpty()) {
            return;
        }
        if (!emptyMarkers.isEmpty()) {
            matchMarkers();
        }
        if (dialect == Dialect.OR_TOOLS) {
            matchOrToolsCount();
        } else if (dialect != Dialect.PULP) {
            bare.stream().filter(column -> !expectedNames.contains(column.name)).forEach(this::doubtName);
        }
    }

    /** PuLP sorts its variables by name, so empty markers stand where a bare integer would. */
    private void matchMarkers() {
        List<String> listed = draft.columnNames().stream()
                .limit(draft.columns().size() - bare.size())
                .toList();
        if (!listed.equals(listed.stream().sorted().toList())) {
            assignIntegers(
                    bare,
                    emptyMarkers.values().stream().mapToInt(count -> count).sum());
            return;
        }
        bare.stream()
                .collect(Collectors.groupingBy(column -> -Collections.binarySearch(listed, column.name) - 1))
                .forEach((place, columns) -> assignIntegers(columns, emptyMarkers.getOrDefault(place, 0)));
    }

    /** OR-Tools counts the continuous variables in its opening comment. */
    private void matchOrToolsCount() {
        Matcher stated = OR_TOOLS_CONTINUOUS.matcher(Dialect.opening(file));
        if (stated.find()) {
            long continuous =
                    draft.columns().stream().filter(column -> !column.integer).count();
            assignIntegers(
                    bare.stream()
                            .filter(column -> !column.integer && isWrittenAlikeForIntegers(column))
                            .toList(),
                    continuous - Integer.parseInt(stated.group(1)));
        }
    }

    /** Any other integer gets LI, UI or BV from OR-Tools. */
    private static boolean isWrittenAlikeForIntegers(DraftColumn column) {
        return column.lower == column.upper || (Double.isInfinite(column.lower) && Double.isInfinite(column.upper));
    }

    /** So many of these columns are integers. */
    private void assignIntegers(List<DraftColumn> columns, long count) {
        List<DraftColumn> open =
                columns.stream().filter(column -> !column.integer).toList();
        long left = count - (columns.size() - open.size());
        if (left == open.size()) {
            open.forEach(column -> column.integer = true);
        } else if (left > 0) {
            open.forEach(column -> draft.doubts()
                    .add(
                            column.offset,
                            Hints.quote(column.name) + " is read as continuous, but the file has lost the name of an"
                                    + " integer variable that is in no row.",
                            "If this is one, write its bounds as LI and UI, or write the model as LP."));
        }
    }

    private void doubtName(DraftColumn column) {
        draft.doubts()
                .add(
                        column.offset,
                        Hints.quote(column.name)
                                + " is not under COLUMNS, and is read as a variable that is in no row.",
                        "Check its spelling, or list it there with a cost of 0.");
    }
}
