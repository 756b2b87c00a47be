package org.hullbound.formats.internal.table;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** An immutable list of sentences on bad rows. Each is worded on demand, since a million would outweigh the table. */
public final class Faults extends AbstractList<String> {
    private final int[] rows;
    private final IntFunction<String> wording;

    Faults(int[] rows, IntFunction<String> wording) {
        this.rows = rows;
        this.wording = wording;
    }

    @Override
    public String get(int index) {
        return wording.apply(rows[index]);
    }

    @Override
    public int size() {
        return rows.length;
    }
}
