package org.hullbound.formats.internal.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.text.Text;

/** A model while its file is being read. A file names a variable long before it gives its bounds and type. */
public final class ModelDraft {
    /** Solvers write infinity as 1e20, 1e30 or 1e100, and read any bound from 1e20 on as infinite. */
    static final double INFINITE_BOUND = 1e20;

    private static final int ENTRIES_PER_HEAP_CHECK = 4_096;

    private final Text file;
    private final Doubts doubts;
    private final Map<String, DraftColumn> columns = new LinkedHashMap<>();
    private final List<DraftRow> rows = new ArrayList<>();

    /** Rows, and mentions of columns. */
    private long entries;

    /** A variable, by default continuous and not negative. */
    public static final class DraftColumn {
        public final String name;
        public final int index;
        public double lower;
        public double upper = POSITIVE_INFINITY;
        public boolean integer;

        /** The place to blame for its bounds. */
        public int offset;

        private int uses;

        private DraftColumn(String name, int index, int offset) {
            this.name = name;
            this.index = index;
            this.offset = offset;
        }

        /** How often the file has named it. */
        public int uses() {
            return uses;
        }
    }

    private record DraftRow(String name, Terms terms, double lower, double upper, int offset) {}

    public ModelDraft(Text file) {
        this.file = file;
        this.doubts = new Doubts(file);
    }

    public Doubts doubts() {
        return doubts;
    }

    /** The refusal of a part that is not linear or mixed-integer. Dropping it would change the answer. */
    public static InvalidInputException unsupported(Text file, int offset, String parts) {
        return file.error(
                offset,
                parts + " are not supported.",
                "Use linear rows, one linear objective, and continuous, integer or binary variables.");
    }

    public Optional<DraftColumn> find(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    /** The variable of this name, made where it is new. */
    public DraftColumn column(String name, int offset) {
        DraftColumn column = columns.get(name);
        if (column == null) {
            file.requireLegible(name, offset);
            if (name.chars().anyMatch(Character::isISOControl)) {
                throw file.error(
                        offset, Hints.quote(name) + " holds a control character.", "Check that the file is undamaged.");
            }
            column = new DraftColumn(name, columns.size(), offset);
            columns.put(name, column);
        }
        column.uses++;
        grown();
        return column;
    }

    public Collection<DraftColumn> columns() {
        return columns.values();
    }

    public Set<String> columnNames() {
        return columns.keySet();
    }

    public int rowCount() {
        return rows.size();
    }

    public void addRow(String name, Terms terms, double lower, double upper, int offset) {
        rows.add(new DraftRow(Hints.printable(name), terms, lower, upper, offset));
        grown();
    }

    private void grown() {
        if (++entries % ENTRIES_PER_HEAP_CHECK == 0) {
            Footprint.requireRoom(file, entries - rows.size(), rows.size(), columns.size());
        }
    }

    public Model build(Sense sense, Terms objective) {
        ModelBuilder builder = Model.builder(modelName());
        doubts.warnings().forEach(builder::warn);
        List<Variable> variables = new ArrayList<>(columns.size());
        int offset = 0;
        try {
            for (Map.Entry<String, DraftColumn> entry : columns.entrySet()) {
                DraftColumn column = entry.getValue();
                offset = column.offset;
                variables.add(
                        column.integer
                                ? builder.integer(entry.getKey(), lower(column.lower), upper(column.upper))
                                : builder.continuous(entry.getKey(), lower(column.lower), upper(column.upper)));
            }
            for (DraftRow row : rows) {
                offset = row.offset();
                builder.require(
                        row.name(), row.terms().toExpr(variables).between(lower(row.lower()), upper(row.upper())));
            }
            offset = 0;
            return builder.objective(sense, objective.toExpr(variables)).build();
        } catch (InvalidInputException e) {
            throw file.error(offset, e.fault(), e.remedy());
        }
    }

    private String modelName() {
        String path = file.name();
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)\\.(lp|mps)(\\.gz)?$", "");
    }

    private static double lower(double bound) {
        return bound <= -INFINITE_BOUND ? NEGATIVE_INFINITY : bound;
    }

    private static double upper(double bound) {
        return bound >= INFINITE_BOUND ? POSITIVE_INFINITY : bound;
    }
}
