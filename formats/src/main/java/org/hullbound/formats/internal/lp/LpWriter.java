package org.hullbound.formats.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.linear.WrittenRows;
import org.hullbound.formats.internal.text.Numbers;

/** Writes the part of the LP format on which all readers agree. Surrogates are not its concern. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final SafeNames names;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;

    private LpWriter(Model model, SafeNames names) {
        this.model = model;
        this.names = names;
    }

    public static String format(Model model, SafeNames names) {
        LpWriter writer = new LpWriter(model, names);
        WrittenRows rows = WrittenRows.of(model, names);
        writer.objective(rows.objectiveName());
        writer.line("Subject To");
        rows.rows().forEach(writer::row);
        writer.line("Bounds");
        model.variables().forEach(writer::bounds);
        List<Variable> integers =
                model.variables().stream().filter(model::isInteger).toList();
        if (!integers.isEmpty()) {
            writer.line("Generals");
            integers.forEach(variable -> writer.line(" " + names.of(variable)));
        }
        writer.line("End");
        return writer.out.toString();
    }

    private void objective(String name) {
        LinearExpr objective = model.objective();
        line(model.sense() == Sense.MINIMIZE ? "Minimize" : "Maximize");
        out.append(' ').append(name).append(':');
        for (int k = 0; k < objective.size(); k++) {
            term(objective.coefficient(k), objective.variable(k).index());
        }
        padEmpty(objective.size());
        line(objective.constant() == 0 ? "" : signed(objective.constant()));
    }

    private void row(Constraint constraint) {
        Row row = constraint.row();
        out.append(' ').append(constraint.name()).append(':');
        for (int k = 0; k < row.size(); k++) {
            term(row.coefficient(k), row.column(k));
        }
        padEmpty(row.size());
        String comparison = row.lower() == row.upper() ? " = " : Double.isFinite(row.lower()) ? " >= " : " <= ";
        line(comparison + Numbers.format(WrittenRows.side(row)));
    }

    /** Some readers refuse a sum with no terms. */
    private void padEmpty(int terms) {
        if (terms == 0 && !model.variables().isEmpty()) {
            term(0, 0);
        }
    }

    /** Every variable gets a line, so that one which is in no row still exists. */
    private void bounds(Variable variable) {
        double lower = model.lower(variable);
        double upper = model.upper(variable);
        if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
            line(" " + names.of(variable) + " free");
        } else {
            line(" " + bound(lower) + " <= " + names.of(variable) + " <= " + bound(upper));
        }
    }

    private void term(double coefficient, int column) {
        if (out.length() - lineStart > LINE_WIDTH) {
            line("");
            out.append("  ");
        }
        out.append(signed(coefficient)).append(' ').append(names.ofColumn(column));
    }

    private void line(String end) {
        out.append(end).append('\n');
        lineStart = out.length();
    }

    private static String signed(double value) {
        return (value < 0 ? " - " : " + ") + Numbers.format(Math.abs(value));
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : value < 0 ? "-inf" : "+inf";
    }
}
