package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullbound.embedding.internal.net.Vectors;

/**
 * Planes that hold on a box, each below a mixture of a network's targets, and the best mixture of those planes. A plane
 * of weight w says that a feasible point of level t has {@code plane(x) - error <= w * t}. For one thread.
 */
final class PlaneBundle {
    /** One plane, and the multiplier of each target in it. */
    static final class Entry {
        final double[] plane;
        double[] multipliers = new double[0];
        double error;
        double weight;

        Entry(int inputs) {
            this.plane = new double[inputs + 1];
        }

        void clear(int targets) {
            if (multipliers.length < targets) {
                multipliers = new double[2 * targets];
            }
            Arrays.fill(multipliers, 0, targets, 0);
        }
    }

    private final int n;
    private final DenseLp lp;
    private final List<Entry> entries = new ArrayList<>();
    private final Entry mixture;
    private final double[] row;
    private int count;
    private int inLp;
    private int targets;

    PlaneBundle(int inputs) {
        this.n = inputs;
        this.lp = new DenseLp(n + 1);
        this.mixture = new Entry(n);
        this.row = new double[n + 1];
    }

    void clear(int targetCount) {
        count = 0;
        inLp = 0;
        targets = targetCount;
    }

    /** A new entry, with multipliers of 0, for the caller to fill in. */
    Entry add() {
        if (count == entries.size()) {
            entries.add(new Entry(n));
        }
        Entry entry = entries.get(count++);
        entry.clear(targets);
        return entry;
    }

    /** The mixture that proves the highest level, or that no point is feasible. Writes the point at which it is least. */
    Entry best(InputRanges box, double[] point) {
        if (inLp == 0) {
            setColumns(box);
        }
        for (; inLp < count; inLp++) {
            Entry entry = entries.get(inLp);
            System.arraycopy(entry.plane, 0, row, 0, n);
            row[n] = -entry.weight;
            lp.addRow(row, entry.plane[n]);
        }
        lp.solve();
        for (int i = 0; i < n; i++) {
            point[i] = Math.max(box.lower[i], Math.min(box.upper[i], lp.value(i)));
        }
        mixture.clear(targets);
        Arrays.fill(mixture.plane, 0);
        mixture.error = 0;
        mixture.weight = 0;
        for (int r = 0; r < count; r++) {
            double share = lp.multiplier(r);
            if (share > 0 && share < POSITIVE_INFINITY) {
                Entry entry = entries.get(r);
                Vectors.addMultiple(share, entry.plane, mixture.plane, 0, n + 1);
                Vectors.addMultiple(share, entry.multipliers, mixture.multipliers, 0, targets);
                // The second share of the error is for the round-off of this sum.
                mixture.error += 2 * share * entry.error;
                mixture.weight += share * entry.weight;
            }
        }
        return mixture;
    }

    /** The last column is the level. Its range is far wider than the planes', so that it binds at neither end. */
    private void setColumns(InputRanges box) {
        double least = NEGATIVE_INFINITY;
        double span = 0;
        for (int r = 0; r < count; r++) {
            Entry entry = entries.get(r);
            if (entry.weight > 0) {
                least = Math.max(least, box.least(entry.plane) / entry.weight);
                double range = entry.error;
                for (int i = 0; i < n; i++) {
                    range += Math.abs(entry.plane[i]) * box.width(i);
                }
                span = Math.max(span, range / entry.weight);
            }
        }
        lp.clear();
        for (int i = 0; i < n; i++) {
            lp.setColumn(i, box.lower[i], box.upper[i], 0);
        }
        span = span > 0 ? span : 1;
        lp.setColumn(n, least - span, least + 30 * span, 1);
    }
}
