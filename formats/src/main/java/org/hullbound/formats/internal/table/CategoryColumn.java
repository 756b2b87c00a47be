package org.hullbound.formats.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;

/** A column in which each different text is a category. */
final class CategoryColumn implements ParsedColumn {
    private static final int MOST_LISTED = 8;
    private static final String MISSING = "";

    private final String name;
    private final String[] values;

    /** Where the user has stated that these are categories, a mark such as NA is one too. */
    CategoryColumn(Grid grid, List<GridRow> rows, int position, String name, boolean stated) {
        this.name = name;
        this.values = new String[rows.size()];
        Map<String, String> shared = new HashMap<>();
        for (int r = 0; r < values.length; r++) {
            String cell = rows.get(r).cell(position);
            boolean missing = stated ? CellWords.isVoid(cell) || cell.equals(GridRow.DATE) : CellWords.isMissing(cell);
            values[r] = missing
                    ? MISSING
                    : shared.computeIfAbsent(cell, text -> Normalizer.normalize(text, Normalizer.Form.NFC));
            if (shared.size() > SizeLimits.CATEGORIES) {
                throw new InvalidInputException(
                        grid.place(rows.get(r), name) + ": The column has more than the limit of "
                                + SizeLimits.CATEGORIES + " categories.",
                        "Group the rare ones.");
            }
        }
    }

    @Override
    public boolean hasValue(int row) {
        return !values[row].isEmpty();
    }

    @Override
    public String fault(String cell) {
        return CellWords.isVoid(cell) || cell.equals(GridRow.DATE)
                ? Hints.quote(cell) + " is not a category."
                : Hints.quote(cell) + " is taken for a missing value, unless the column is stated to hold categories"
                        + " (in training, with --categorical).";
    }

    @Override
    public List<String> addTo(TableBuilder table, int[] rows) {
        List<String> kept = Arrays.stream(rows).mapToObj(r -> values[r]).toList();
        if (kept.isEmpty()) {
            return List.of();
        }
        table.categories(name, kept);
        Map<String, Long> counts =
                kept.stream().collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()));
        String column = "Column " + Hints.quote(name);
        List<String> notes = new ArrayList<>();
        notes.add(column + " is read as categories, with an input of 0 or 1 for each: " + list(counts.keySet()) + ".");
        List<String> lone = counts.keySet().stream()
                .filter(text -> counts.getOrDefault(text, 0L) == 1)
                .toList();
        if (!lone.isEmpty()) {
            notes.add(column + " has only one row of " + list(lone) + ". Check the spelling.");
        }
        counts.keySet().stream()
                .collect(
                        Collectors.groupingBy(text -> text.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> notes.add(
                        column + " has " + list(alike) + ", which differ in letter case and are kept apart."));
        return notes;
    }

    private static String list(Collection<String> categories) {
        int more = categories.size() - MOST_LISTED;
        return categories.stream().limit(MOST_LISTED).map(Hints::quote).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
