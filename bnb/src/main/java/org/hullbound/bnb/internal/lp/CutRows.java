package org.hullbound.bnb.internal.lp;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.model.Row;
import org.jspecify.annotations.Nullable;

/** The rows of an LP that come and go as the search moves: its cuts, which follow the fixed rows. For one thread. */
public final class CutRows {
    private final CheckedLp lp;
    private final int first;
    private final IdentityHashMap<Row, Integer> wanted = new IdentityHashMap<>();

    /** For each cut, the number of solves since it was last binding. */
    private int[] ages = new int[64];

    private int[] doomed = new int[64];

    /** All rows that the LP has now stay for good. */
    public CutRows(CheckedLp lp) {
        this.lp = lp;
        this.first = lp.rows();
    }

    public int size() {
        return lp.rows() - first;
    }

    public Row get(int cut) {
        return lp.row(first + cut);
    }

    public void add(List<Row> cuts) {
        int old = size();
        lp.addRows(cuts);
        if (ages.length < size()) {
            ages = Arrays.copyOf(ages, 2 * size());
            doomed = new int[ages.length];
        }
        Arrays.fill(ages, old, size(), 0);
    }

    /** Call after each optimal solve. */
    public void age() {
        for (int k = 0; k < size(); k++) {
            ages[k] = lp.isBinding(first + k) ? 0 : ages[k] + 1;
        }
    }

    /** The present cuts and basis, without the cuts that have been slack for more than this many solves. */
    public WarmStart save(int maxAge) {
        Basis basis = lp.basis();
        int[] kept = IntStream.range(0, size())
                .filter(k -> ages[k] <= maxAge || (basis != null && basis.rows[first + k] != BasisStatus.BASIC))
                .toArray();
        Row[] cuts = new Row[kept.length];
        int[] keptAges = new int[kept.length];
        for (int k = 0; k < kept.length; k++) {
            cuts[k] = lp.row(first + kept[k]);
            keptAges[k] = ages[kept[k]];
            if (basis != null) {
                basis.rows[first + k] = basis.rows[first + kept[k]];
            }
        }
        return new WarmStart(
                cuts,
                keptAges,
                basis == null ? null : new Basis(basis.columns, Arrays.copyOf(basis.rows, first + kept.length)));
    }

    /** Makes the saved cuts the only ones, since any other may not hold in the next box, and returns to the saved basis. */
    public void restore(WarmStart start) {
        wanted.clear();
        for (int k = 0; k < start.cuts.length; k++) {
            wanted.put(start.cuts[k], k);
        }
        boolean[] present = new boolean[start.cuts.length];
        int count = 0;
        for (int row = first; row < lp.rows(); row++) {
            Integer index = wanted.get(lp.row(row));
            if (index == null) {
                doomed[count++] = row;
            } else {
                present[index] = true;
            }
        }
        lp.deleteRows(count, doomed);
        add(IntStream.range(0, present.length)
                .filter(k -> !present[k])
                .mapToObj(k -> start.cuts[k])
                .toList());

        Basis saved = start.basis;
        Basis basis = saved == null ? null : new Basis(saved.columns, saved.rows.clone());
        for (int k = 0; k < size(); k++) {
            int index = Objects.requireNonNull(wanted.get(lp.row(first + k)));
            ages[k] = start.ages[index];
            if (saved != null && basis != null) {
                basis.rows[first + k] = saved.rows[first + index];
            }
        }
        lp.setBasis(basis);
    }

    /** Returns to a basis from before the latest cuts were added. They stay, as slack rows. */
    public void resume(@Nullable Basis earlier) {
        if (earlier != null) {
            BasisStatus[] rows = Arrays.copyOf(earlier.rows, lp.rows());
            Arrays.fill(rows, earlier.rows.length, rows.length, BasisStatus.BASIC);
            lp.setBasis(new Basis(earlier.columns, rows));
        }
    }
}
