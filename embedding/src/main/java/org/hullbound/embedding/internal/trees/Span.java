package org.hullbound.embedding.internal.trees;

import java.util.BitSet;

/** Some cells of one axis, and one at least. Immutable. */
final class Span {
    private static final BitSet NONE = new BitSet(0);

    final int axis;
    final int first;
    final int last;

    /** Whether it has every cell from the first to the last. Tests on categories leave holes. */
    final boolean solid;

    /** Empty where it is solid, since an axis of a deep forest has thousands of cells. */
    private final BitSet cells;

    private Span(int axis, int first, int last, BitSet cells) {
        this.axis = axis;
        this.first = first;
        this.last = last;
        this.solid = cells.isEmpty();
        this.cells = cells;
    }

    static Span of(int axis, int first, int last) {
        return new Span(axis, first, last, NONE);
    }

    /** May keep the set, which must not change. */
    static Span of(int axis, BitSet cells) {
        int first = cells.nextSetBit(0);
        return new Span(axis, first, cells.length() - 1, cells.nextClearBit(first) == cells.length() ? NONE : cells);
    }

    boolean has(int cell) {
        return cell >= first && cell <= last && (solid || cells.get(cell));
    }

    boolean meets(int from, int to) {
        return from <= last && first <= to && (solid || cells.nextSetBit(from) <= to);
    }

    boolean isWithin(Span other) {
        for (int start = first; start >= 0; start = runStart(runEnd(start))) {
            if (!other.has(start) || other.runEnd(start) < runEnd(start)) {
                return false;
            }
        }
        return true;
    }

    Span or(Span other) {
        BitSet union = copy();
        union.or(other.copy());
        return of(axis, union);
    }

    /** The first cell of the unbroken run after the end of one, or -1. */
    int runStart(int end) {
        return cells.nextSetBit(end);
    }

    /** One past the last cell of the run that has this cell. */
    int runEnd(int cell) {
        return solid ? last + 1 : cells.nextClearBit(cell);
    }

    BitSet copy() {
        BitSet copy = new BitSet(last + 1);
        for (int start = first; start >= 0; start = runStart(runEnd(start))) {
            copy.set(start, runEnd(start));
        }
        return copy;
    }
}
