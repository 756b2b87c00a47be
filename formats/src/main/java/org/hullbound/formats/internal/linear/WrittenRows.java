package org.hullbound.formats.internal.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;

/**
 * A model's rows as a file holds them. Readers disagree on rows with two sides, so each of those becomes two rows. A
 * row with no side is left out.
 *
 * @param objectiveName a name that no row has
 * @param rows equations and rows with one finite side, under safe and distinct names
 */
public record WrittenRows(String objectiveName, List<Constraint> rows) {
    public static WrittenRows of(Model model, SafeNames names) {
        List<String> wanted = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            boolean hasLower = Double.isFinite(row.lower());
            boolean hasUpper = Double.isFinite(row.upper());
            if (hasLower && hasUpper && row.lower() != row.upper()) {
                wanted.add(constraint.name() + "_lower");
                rows.add(row.withBounds(row.lower(), POSITIVE_INFINITY));
                wanted.add(constraint.name() + "_upper");
                rows.add(row.withBounds(NEGATIVE_INFINITY, row.upper()));
            } else if (hasLower || hasUpper) {
                wanted.add(constraint.name());
                rows.add(row);
            }
        }
        wanted.add("obj");
        List<String> safe = names.distinct(wanted);
        return new WrittenRows(
                safe.get(rows.size()),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Constraint(safe.get(i), rows.get(i)))
                        .toList());
    }

    /** The one finite side of a written row. */
    public static double side(Row row) {
        return Double.isFinite(row.lower()) ? row.lower() : row.upper();
    }
}
