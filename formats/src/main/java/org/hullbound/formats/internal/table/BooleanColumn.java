package org.hullbound.formats.internal.table;

import java.util.BitSet;
import java.util.List;
import org.hullbound.api.data.TableBuilder;
import org.hullbound.formats.internal.Hints;

/** A column of true and false, or of yes and no. */
final class BooleanColumn implements ParsedColumn {
    private final String name;
    private final BitSet known = new BitSet();
    private final BitSet truths = new BitSet();

    BooleanColumn(List<GridRow> rows, int position, String name) {
        this.name = name;
        for (int r = 0; r < rows.size(); r++) {
            double truth = CellWords.truth(rows.get(r).cell(position));
            known.set(r, !Double.isNaN(truth));
            truths.set(r, truth == 1);
        }
    }

    @Override
    public boolean hasValue(int row) {
        return known.get(row);
    }

    @Override
    public String fault(String cell) {
        return Hints.quote(cell) + " is neither true nor false, as the column's other cells are.";
    }

    @Override
    public List<String> addTo(TableBuilder table, int[] rows) {
        boolean[] kept = new boolean[rows.length];
        for (int r = 0; r < rows.length; r++) {
            kept[r] = truths.get(rows[r]);
        }
        table.booleans(name, kept);
        return List.of();
    }
}
