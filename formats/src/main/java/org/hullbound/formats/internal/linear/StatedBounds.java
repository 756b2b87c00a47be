package org.hullbound.formats.internal.linear;

import java.util.BitSet;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.text.Numbers;

/** Sets the bounds that a file states. Of two for one side the later holds, with a warning where a limit is lost. */
public final class StatedBounds {
    private final Doubts doubts;
    private final BitSet lower = new BitSet();
    private final BitSet upper = new BitSet();

    public StatedBounds(Doubts doubts) {
        this.doubts = doubts;
    }

    public boolean hasLower(DraftColumn column) {
        return lower.get(column.index);
    }

    public boolean hasUpper(DraftColumn column) {
        return upper.get(column.index);
    }

    public void setLower(DraftColumn column, double value, int offset) {
        if (hasLower(column) && value < column.lower) {
            replaced(column, "lower", column.lower, offset);
        }
        lower.set(column.index);
        column.lower = value;
        column.offset = offset;
    }

    public void setUpper(DraftColumn column, double value, int offset) {
        if (hasUpper(column) && value > column.upper) {
            replaced(column, "upper", column.upper, offset);
        }
        upper.set(column.index);
        column.upper = value;
        column.offset = offset;
    }

    private void replaced(DraftColumn column, String side, double old, int offset) {
        if (Math.abs(old) < ModelDraft.INFINITE_BOUND) {
            doubts.add(
                    offset,
                    "This line lifts the " + side + " bound of " + Numbers.format(old) + " that an earlier one gives "
                            + Hints.quote(column.name) + ".",
                    "Not all solvers read it so. State each bound once.");
        }
    }
}
