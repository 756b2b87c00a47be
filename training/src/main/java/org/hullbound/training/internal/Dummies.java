package org.hullbound.training.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Categorical;

/**
 * Finds text that came one-hot encoded already, as pandas' {@code get_dummies} leaves it: columns of true and false
 * such as {@code grade_light} and {@code grade_heavy}, of which each row has exactly one true.
 */
final class Dummies {
    private static final String JOINERS = "_=.";

    private final Table table;
    private final List<Categorical> categoricals;
    private final Set<Integer> taken = new HashSet<>();
    private final Set<List<Integer>> noted = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    /** The table's last column is the target. */
    Dummies(Table table) {
        this.table = table;
        this.categoricals = new ArrayList<>(table.categoricals());
        categoricals.forEach(known -> taken.addAll(known.inputs()));
        groupsByPrefix().forEach(this::consider);
    }

    /** The table's own, and then those that were found. */
    List<Categorical> categoricals() {
        return categoricals;
    }

    /** The inputs of true and false that belong to no categorical. */
    List<Integer> loneBooleans() {
        return IntStream.range(0, table.columns().size() - 1)
                .filter(c -> table.isBoolean(c) && !taken.contains(c))
                .boxed()
                .toList();
    }

    List<String> notes() {
        return notes;
    }

    /** A column's shorter prefixes come first. */
    private Map<String, List<Integer>> groupsByPrefix() {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int column : loneBooleans()) {
            String name = table.columns().get(column);
            for (int end = 2; end < name.length(); end++) {
                if (JOINERS.indexOf(name.charAt(end - 1)) >= 0) {
                    groups.computeIfAbsent(name.substring(0, end), prefix -> new ArrayList<>())
                            .add(column);
                }
            }
        }
        return groups;
    }

    private void consider(String prefix, List<Integer> columns) {
        if (columns.size() < 2 || columns.stream().anyMatch(taken::contains)) {
            return;
        }
        int[] positions = columns.stream().mapToInt(Integer::intValue).toArray();
        var trueInARow = IntStream.range(0, table.rowCount())
                .map(row -> countTrue(row, positions))
                .summaryStatistics();
        if (trueInARow.getMax() != 1) {
            return;
        }
        String name = prefix.substring(0, prefix.length() - 1);
        List<String> names = columns.stream().map(table.columns()::get).toList();
        String listed = names.stream().collect(Collectors.joining("', '", "'", "'"));
        if (trueInARow.getMin() == 1
                && categoricals.stream().noneMatch(known -> known.name().equals(name))) {
            List<String> categories =
                    names.stream().map(each -> each.substring(prefix.length())).toList();
            categoricals.add(new Categorical(name, categories, columns));
            taken.addAll(columns);
            notes.add("Each row has exactly one of " + listed + " true, so they are taken for the categories of '"
                    + name + "'.");
        } else if (noted.add(columns)) {
            notes.add("No row has two of " + listed + " true, but the network does not require that."
                    + " Add it to the problem as a constraint, or train on the column of text that they came from.");
        }
    }

    private int countTrue(int row, int[] columns) {
        int count = 0;
        for (int column : columns) {
            count += (int) table.get(row, column);
        }
        return count;
    }
}
