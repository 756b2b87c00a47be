package org.hullbound.formats.internal.mps;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.linear.Terms;
import org.hullbound.formats.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the MPS format, fixed or free. */
public final class MpsReader {
    private static final Set<String> SECTIONS = Set.of(
            "NAME",
            "OBJSENSE",
            "OBJSENS",
            "OBJNAME",
            "ROWS",
            "LAZYCONS",
            "USERCUTS",
            "COLUMNS",
            "RHS",
            "RANGES",
            "BOUNDS",
            "ENDATA");

    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("QUADOBJ", "Quadratic terms"),
            Map.entry("QMATRIX", "Quadratic terms"),
            Map.entry("QSECTION", "Quadratic terms"),
            Map.entry("QCMATRIX", "Quadratic terms"),
            Map.entry("CSECTION", "Cones"),
            Map.entry("SOS", "SOS constraints"),
            Map.entry("SETS", "SOS constraints"),
            Map.entry("INDICATORS", "Indicator constraints"),
            Map.entry("GENCONS", "General constraints"),
            Map.entry("PWLOBJ", "Piecewise linear objectives"),
            Map.entry("SCENARIOS", "Scenarios"));

    private static final Pattern OPENING = Pattern.compile("(?i)\\s*(\\*|(NAME|ROWS|OBJSENSE)\\s)");

    /** PuLP records the sense only in this comment. */
    private static final Pattern PULP_MAXIMIZE = Pattern.compile("(?i)\\s*\\*SENSE:Max");

    private final Text file;
    private final Dialect dialect;
    private final Set<String> expectedNames;
    private final MpsLines line;
    private final ModelDraft draft;
    private final BareColumns bareColumns;
    private final MpsBounds bounds;
    private final Map<String, MpsRow> rows = new LinkedHashMap<>();
    private final Map<String, String> setBySection = new HashMap<>();
    private String section = "";
    private int sectionOffset;
    private Sense sense;
    private boolean senseStated;
    private @Nullable String objectiveName;
    private boolean withinIntegerMarkers;
    private int columnsAtMarker;

    private MpsReader(Text file, Dialect dialect, Set<String> expectedNames, boolean fixed) {
        this.file = file;
        this.dialect = dialect;
        this.expectedNames = expectedNames;
        this.draft = new ModelDraft(file);
        this.line = new MpsLines(file, fixed, this::isName);
        this.bareColumns = new BareColumns(file, draft);
        this.bounds = new MpsBounds(file, line, draft, bareColumns);
        this.sense = PULP_MAXIMIZE.matcher(file.content()).lookingAt() ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    public static boolean startsLikeMps(Text file) {
        return OPENING.matcher(file.content()).lookingAt();
    }

    /**
     * A fixed file reads as a free one unless its names hold spaces, and then it fails on the count of fields. Where
     * both readings fail, the one that came further has found the real fault.
     */
    public static Model read(Text file, Set<String> expectedNames) {
        Dialect dialect = Dialect.of(file);
        MpsReader free = new MpsReader(file, dialect, expectedNames, false);
        try {
            return free.model();
        } catch (InvalidInputException asFree) {
            MpsReader fixed = new MpsReader(file, dialect, expectedNames, true);
            try {
                return fixed.model();
            } catch (InvalidInputException asFixed) {
                throw fixed.line.progress() > free.line.progress() ? asFixed : asFree;
            }
        }
    }

    private Model model() {
        while (line.advance()) {
            if (isHeading()) {
                heading();
            } else {
                entry();
            }
        }
        if (section.isEmpty()) {
            throw file.error(0, "The file holds no model.", "Check that it was written in full.");
        }
        if (!section.equals("ENDATA")) {
            throw file.error(
                    file.content().length(),
                    "The file stops before its ENDATA line, so it may be truncated.",
                    "Check that it is whole, and close it with ENDATA.");
        }
        bounds.applyDefaults();
        bareColumns.settle(dialect, expectedNames);
        rows.forEach((name, row) -> {
            if (row.type != 'N') {
                draft.addRow(name, row.terms, row.lower(), row.upper(), row.offset);
            }
        });
        MpsRow objective = objective();
        // GLPK writes the objective's constant itself, where the others write its negative.
        objective.terms.addConstant((dialect == Dialect.GLPK ? 1 : -1) * objective.side.orElse(0));
        if (dialect == Dialect.GLPK && !senseStated) {
            draft.doubts()
                    .add(
                            objective.offset,
                            "GLPK does not write the objective's sense, so it is minimised.",
                            "Put a line 'OBJSENSE MAX' or 'OBJSENSE MIN' before ROWS.");
        }
        return draft.build(sense, objective.terms);
    }

    /** The N row that OBJNAME names, or else the first. Other N rows limit nothing. */
    private MpsRow objective() {
        if (objectiveName == null) {
            return rows.values().stream()
                    .filter(row -> row.type == 'N')
                    .findFirst()
                    .orElse(new MpsRow('N', 0));
        }
        MpsRow named = rows.get(objectiveName);
        if (named == null || named.type != 'N') {
            throw file.error(
                    0, "OBJNAME names " + Hints.quote(objectiveName) + ", which is no N row.", "Name an N row.");
        }
        return named;
    }

    /** In the free format an entry may start in the first column, even with a set named RHS. */
    private boolean isHeading() {
        if (line.isIndented() && line.size() > 1 && !section.isEmpty()) {
            return false;
        }
        String word = line.keyword(0);
        return (SECTIONS.contains(word) || UNSUPPORTED.containsKey(word))
                && (line.size() <= 2 || section.isEmpty() || (word.equals("NAME") && rows.isEmpty()));
    }

    private void heading() {
        if (section.equals("ENDATA")) {
            throw afterEnd();
        }
        section = line.keyword(0);
        sectionOffset = line.offset(0);
        if (line.size() > 1 && section.startsWith("OBJ")) {
            objectiveSetting(1);
        }
    }

    private void entry() {
        String unsupported = UNSUPPORTED.get(section);
        if (unsupported != null) {
            throw ModelDraft.unsupported(file, sectionOffset, unsupported + " (" + section + ")");
        }
        if (line.size() == 1 && !line.isIndented() && !section.startsWith("OBJ") && !section.equals("ENDATA")) {
            throw noSection();
        }
        switch (section) {
            case "OBJSENSE", "OBJSENS", "OBJNAME" -> objectiveSetting(0);
            case "ROWS", "LAZYCONS", "USERCUTS" -> row();
            case "COLUMNS" -> column();
            case "RHS", "RANGES" -> sides();
            case "BOUNDS" -> bounds.read().ifPresent(this::requireOneSet);
            case "ENDATA" -> throw afterEnd();
            default -> throw noSection();
        }
    }

    private void objectiveSetting(int field) {
        if (line.size() > field + 1) {
            throw line.malformed("one word here, and ROWS before the rows");
        }
        if (section.equals("OBJNAME")) {
            objectiveName = line.field(field);
            return;
        }
        senseStated = true;
        sense = switch (line.keyword(field)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
            case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
            default -> throw line.error(field, Hints.quote(line.field(field)) + " is no sense.", "Write MIN or MAX.");
        };
    }

    private void row() {
        String type = line.keyword(0);
        if (line.size() == 6 && type.equals("N")) {
            throw line.unsupported("Multiple objectives");
        }
        if (line.size() != 2) {
            throw line.malformed("a row as its type and its name");
        }
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw line.error(0, "There is no row type " + Hints.quote(type) + ".", "Use N, L, G or E.");
        }
        if (rows.put(line.field(1), new MpsRow(type.charAt(0), line.offset(1))) != null) {
            throw line.error(1, "Two rows are named " + Hints.quote(line.field(1)) + ".", "Rename one of them.");
        }
    }

    private void column() {
        if (line.size() >= 3 && (isMarker(1) || isMarker(line.size() - 2))) {
            marker();
            return;
        }
        if (line.size() != 3 && line.size() != 5) {
            throw line.malformed("a column's name, then one or two pairs of a row and a value");
        }
        DraftColumn column = draft.column(line.field(0), line.offset(0));
        if (column.index != draft.columnNames().size() - 1) {
            throw line.error(
                    0,
                    "The column " + Hints.quote(line.field(0)) + " appears again after other columns.",
                    "Keep a column's lines together, and give each column a name of its own.");
        }
        column.integer |= withinIntegerMarkers;
        for (int at = 1; at < line.size(); at += 2) {
            Terms terms = rowAt(at).terms;
            double value = line.number(at + 1);
            if (terms.size() > 0 && terms.column(terms.size() - 1) == column.index) {
                throw givenTwice(at);
            }
            if (Double.isInfinite(value)) {
                throw line.error(at + 1, "The coefficient is infinite.", "Use finite coefficients.");
            }
            terms.add(column.index, value);
        }
    }

    private boolean isMarker(int field) {
        return line.field(field).equalsIgnoreCase("'MARKER'");
    }

    private void marker() {
        int last = line.size() - 1;
        boolean empty =
                withinIntegerMarkers && columnsAtMarker == draft.columns().size();
        columnsAtMarker = draft.columns().size();
        withinIntegerMarkers = switch (line.keyword(last)) {
            case "'INTORG'" -> true;
            case "'INTEND'" -> false;
            case "'SOSORG'", "'SOSEND'" -> throw line.unsupported("SOS constraints");
            default -> throw line.error(last, "This marker is unknown.", "Use 'INTORG' or 'INTEND'.");
        };
        if (empty && !withinIntegerMarkers) {
            bareColumns.noteEmptyMarkers();
        }
    }

    private void sides() {
        if (line.size() < 2 || line.size() > 5) {
            throw line.malformed("the set's name, then one or two pairs of a row and a value");
        }
        int first = line.size() % 2;
        for (int at = first; at < line.size(); at += 2) {
            MpsRow row = rowAt(at);
            OptionalDouble value = OptionalDouble.of(line.number(at + 1));
            if (first == 1) {
                requireOneSet(line.field(0));
            }
            if ((section.equals("RHS") ? row.side : row.range).isPresent()) {
                throw givenTwice(at);
            }
            if (section.equals("RHS")) {
                row.side = value;
            } else {
                row.range = value;
            }
        }
    }

    private boolean isName(String word) {
        return section.equals("BOUNDS")
                ? draft.find(word).isPresent() || expectedNames.contains(word)
                : rows.containsKey(word);
    }

    private MpsRow rowAt(int field) {
        String name = line.field(field);
        MpsRow row = rows.get(name);
        if (row == null) {
            throw line.error(
                    field,
                    "The row " + Hints.quote(name) + " is not under ROWS.",
                    Hints.didYouMean(name, rows.keySet()) + "List it there, with its type.");
        }
        return row;
    }

    /** Some solvers use the first set and others merge them all. */
    private void requireOneSet(String name) {
        String first = setBySection.computeIfAbsent(section, key -> name);
        if (!first.equals(name)) {
            throw line.error(
                    0,
                    section + " holds two sets, " + Hints.quote(first) + " and " + Hints.quote(name) + ".",
                    "Keep the set that is meant, or give all lines one set's name.");
        }
    }

    private InvalidInputException givenTwice(int field) {
        return line.error(field, "The row " + Hints.quote(line.field(field)) + " gets a second value.", "Keep one.");
    }

    private InvalidInputException noSection() {
        return line.error(
                0,
                "Expected a section, but found " + Hints.quote(line.field(0)) + ".",
                "The sections are NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA. Comments start with *.");
    }

    private InvalidInputException afterEnd() {
        return line.error(0, "More follows ENDATA.", "Move it before ENDATA, or delete it.");
    }
}
