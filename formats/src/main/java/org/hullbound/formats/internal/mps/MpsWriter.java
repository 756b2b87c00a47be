package org.hullbound.formats.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.linear.Terms;
import org.hullbound.formats.internal.linear.WrittenRows;
import org.hullbound.formats.internal.text.Numbers;

/** Writes free MPS that leans on no default on which readers disagree. Surrogates are not its concern. */
public final class MpsWriter {
    private final Model model;
    private final SafeNames names;
    private final WrittenRows written;
    private final StringBuilder out = new StringBuilder();

    private MpsWriter(Model model, SafeNames names) {
        this.model = model;
        this.names = names;
        this.written = WrittenRows.of(model, names);
    }

    public static String format(Model model, SafeNames names) {
        MpsWriter writer = new MpsWriter(model, names);
        writer.head();
        writer.columns();
        writer.sides();
        writer.out.append("BOUNDS\n");
        model.variables().forEach(writer::bounds);
        return writer.out.append("ENDATA\n").toString();
    }

    private void head() {
        out.append("NAME ").append(names.distinct(List.of(model.name())).get(0)).append('\n');
        out.append(model.sense() == Sense.MAXIMIZE ? "OBJSENSE\n    MAX\nROWS\n" : "ROWS\n");
        line("N", written.objectiveName());
        for (Constraint constraint : written.rows()) {
            Row row = constraint.row();
            line(row.lower() == row.upper() ? "E" : Double.isFinite(row.lower()) ? "G" : "L", constraint.name());
        }
    }

    private void columns() {
        List<Terms> columns =
                Stream.generate(Terms::new).limit(model.variables().size()).toList();
        for (int i = 0; i < written.rows().size(); i++) {
            Row row = written.rows().get(i).row();
            for (int k = 0; k < row.size(); k++) {
                columns.get(row.column(k)).add(i, row.coefficient(k));
            }
        }
        double[] costs = new double[columns.size()];
        for (int k = 0; k < model.objective().size(); k++) {
            costs[model.objective().variable(k).index()] = model.objective().coefficient(k);
        }
        out.append("COLUMNS\n");
        boolean marked = false;
        for (Variable variable : model.variables()) {
            if (marked != model.isInteger(variable)) {
                marked = !marked;
                line("", "MARKER", "'MARKER'", marked ? "'INTORG'" : "'INTEND'");
            }
            column(names.of(variable), costs[variable.index()], columns.get(variable.index()));
        }
        if (marked) {
            line("", "MARKER", "'MARKER'", "'INTEND'");
        }
    }

    private void column(String name, double cost, Terms entries) {
        if (cost != 0 || entries.size() == 0) {
            line("", name, written.objectiveName(), Numbers.format(cost));
        }
        for (int k = 0; k < entries.size(); k++) {
            line("", name, written.rows().get(entries.column(k)).name(), Numbers.format(entries.coefficient(k)));
        }
    }

    private void sides() {
        out.append("RHS\n");
        side(written.objectiveName(), -model.objective().constant());
        written.rows().forEach(constraint -> side(constraint.name(), WrittenRows.side(constraint.row())));
    }

    private void side(String row, double value) {
        if (value != 0) {
            line("", "RHS", row, Numbers.format(value));
        }
    }

    private void bounds(Variable variable) {
        String name = names.of(variable);
        double lower = model.lower(variable);
        double upper = model.upper(variable);
        if (lower == upper) {
            line("FX", "BOUND", name, Numbers.format(lower));
        } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
            line("FR", "BOUND", name);
        } else {
            if (lower == NEGATIVE_INFINITY) {
                line("MI", "BOUND", name);
            } else if (lower != 0 || upper < 0) {
                line("LO", "BOUND", name, Numbers.format(lower));
            }
            if (upper != POSITIVE_INFINITY) {
                line("UP", "BOUND", name, Numbers.format(upper));
            } else if (model.isInteger(variable)) {
                line("PL", "BOUND", name);
            }
        }
    }

    /** Short names land in the columns of the fixed format, which some readers try first. */
    private void line(String type, String... fields) {
        out.append(' ').append(type).append(" ".repeat(3 - type.length()));
        for (int i = 0; i < fields.length - 1; i++) {
            out.append(fields[i]).append(" ".repeat(Math.max(2, 10 - fields[i].length())));
        }
        out.append(fields[fields.length - 1]).append('\n');
    }
}
