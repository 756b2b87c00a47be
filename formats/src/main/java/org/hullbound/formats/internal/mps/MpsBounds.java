package org.hullbound.formats.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.linear.StatedBounds;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.internal.text.Text;

/** The BOUNDS section, and the defaults that hold where it is silent. */
final class MpsBounds {
    private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI");
    private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

    private final Text file;
    private final MpsLines line;
    private final ModelDraft draft;
    private final BareColumns bareColumns;
    private final StatedBounds stated;
    private final BitSet lowerHasValue = new BitSet();
    private final BitSet upperHasValue = new BitSet();

    MpsBounds(Text file, MpsLines line, ModelDraft draft, BareColumns bareColumns) {
        this.file = file;
        this.line = line;
        this.draft = draft;
        this.bareColumns = bareColumns;
        this.stated = new StatedBounds(draft.doubts());
    }

    /** Reads the current line, and tells the name of its set of bounds where it gives one. */
    Optional<String> read() {
        String type = line.keyword(0);
        if (type.equals("SC") || type.equals("SI")) {
            throw line.unsupported("Semi-continuous variables");
        }
        boolean needsValue = WITH_VALUE.contains(type);
        if (!needsValue && !WITHOUT_VALUE.contains(type)) {
            throw line.error(
                    0,
                    "There is no bound type " + Hints.quote(type) + ".",
                    "Use LO, UP, FX, FR, MI, PL, BV, LI or UI.");
        }
        if (line.size() > 4 || line.size() < (needsValue ? 3 : 2)) {
            throw line.malformed("a bound as its type, the set's name, the column and the value");
        }
        // The set's name may be left out, and a type that needs no value may have one all the same.
        boolean namesSet =
                line.size() == 4 || (!needsValue && line.size() == 3 && (isColumn(2) || !isColumnAndValue()));
        int at = namesSet ? 2 : 1;
        DraftColumn column =
                draft.find(line.field(at)).orElseGet(() -> bareColumns.add(line.field(at), line.offset(at)));
        apply(type, column, needsValue ? line.number(at + 1) : 0);
        return namesSet ? Optional.of(line.field(1)) : Optional.empty();
    }

    void applyDefaults() {
        for (DraftColumn column : draft.columns()) {
            // As in CPLEX, Gurobi and HiGHS, a marked integer with no bound at all is binary.
            if (column.integer && !stated.hasLower(column) && !stated.hasUpper(column)) {
                column.upper = 1;
            }
            if (column.upper < 0 && !stated.hasLower(column)) {
                throw file.error(
                        column.offset,
                        "The column " + Hints.quote(column.name)
                                + " has a negative upper bound and no lower bound. Some"
                                + " solvers then take the lower bound as 0, and others as minus infinity.",
                        "Add an MI or LO bound for it.");
            }
        }
    }

    private boolean isColumnAndValue() {
        String last = line.field(2);
        return isColumn(1) || Numbers.end(last, 0) == last.length();
    }

    private boolean isColumn(int field) {
        return draft.find(line.field(field)).isPresent();
    }

    private void apply(String type, DraftColumn column, double value) {
        int offset = line.offset(0);
        switch (type) {
            case "LO", "LI" -> stated.setLower(column, once(lowerHasValue, column, column.lower, value), offset);
            case "UP", "UI" -> stated.setUpper(column, once(upperHasValue, column, column.upper, value), offset);
            case "MI" -> stated.setLower(column, NEGATIVE_INFINITY, offset);
            case "PL" -> stated.setUpper(column, POSITIVE_INFINITY, offset);
            case "FX" -> setBoth(column, value, value);
            case "FR" -> setBoth(column, NEGATIVE_INFINITY, POSITIVE_INFINITY);
            default -> setBoth(column, 0, 1);
        }
        column.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI");
    }

    /** Of two values for one bound, neither the first nor the last is sure to be meant. */
    private double once(BitSet hasValue, DraftColumn column, double old, double value) {
        if (hasValue.get(column.index) && old != value) {
            throw line.error(0, "This bound of the column gets a second value.", "Keep one.");
        }
        hasValue.set(column.index);
        return value;
    }

    private void setBoth(DraftColumn column, double lower, double upper) {
        stated.setLower(column, lower, line.offset(0));
        stated.setUpper(column, upper, line.offset(0));
    }
}
