package org.hullbound.formats.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.linear.Dialect;
import org.hullbound.formats.internal.linear.ModelDraft;
import org.hullbound.formats.internal.linear.ModelDraft.DraftColumn;
import org.hullbound.formats.internal.linear.StatedBounds;

/** What the lines under Bounds mean. Writers differ on how to say that a variable has an upper bound and no lower. */
final class LpBounds {
    private final ModelDraft draft;
    private final Dialect dialect;
    private final StatedBounds stated;
    private final BitSet binaries = new BitSet();

    LpBounds(ModelDraft draft, Dialect dialect) {
        this.draft = draft;
        this.dialect = dialect;
        this.stated = new StatedBounds(draft.doubts());
    }

    /** NaN marks a side that the line does not give. */
    void set(DraftColumn column, double lower, double upper, int offset) {
        if (!Double.isNaN(lower)) {
            stated.setLower(column, lower, offset);
        }
        if (!Double.isNaN(upper)) {
            stated.setUpper(column, upper, offset);
        }
    }

    /** CBC writes {@code x <= 3} and then {@code x Free}, and means only the lower bound by that. */
    void free(DraftColumn column, int offset) {
        set(column, NEGATIVE_INFINITY, dialect == Dialect.CBC ? Double.NaN : POSITIVE_INFINITY, offset);
    }

    void markBinary(DraftColumn column) {
        binaries.set(column.index);
    }

    void applyDefaults() {
        for (DraftColumn column : draft.columns()) {
            if (stated.hasUpper(column) && !stated.hasLower(column)) {
                defaultLower(column);
            }
            if (binaries.get(column.index)) {
                column.lower = Math.max(column.lower, 0);
                column.upper = Math.min(column.upper, 1);
            }
        }
    }

    /** OR-Tools writes every finite lower bound, even 0. */
    private void defaultLower(DraftColumn column) {
        if (dialect == Dialect.OR_TOOLS) {
            column.lower = NEGATIVE_INFINITY;
        } else if (column.upper < 0) {
            draft.doubts()
                    .add(
                            column.offset,
                            Hints.quote(column.name) + " has a negative upper bound, and keeps the default lower bound"
                                    + " of 0.",
                            "Give it a lower bound, which may be -inf.");
        }
    }
}
