package org.hullbound.bnb.internal.propagation;

import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.ShrinkingBox;
import org.jspecify.annotations.Nullable;

/** The bounds of a node, as changes to those of an ancestor. Immutable plain data. */
public final class BoundChanges {
    public static final BoundChanges NONE = new BoundChanges(null, new int[0], new double[0]);

    private final @Nullable BoundChanges earlier;
    private final int[] columns;

    /** The lower and the upper bound of each column, in turn. */
    private final double[] bounds;

    private BoundChanges(@Nullable BoundChanges earlier, int[] columns, double[] bounds) {
        this.earlier = earlier;
        this.columns = columns;
        this.bounds = bounds;
    }

    /** These changes, and then the box's bounds on the given columns. The array is kept. */
    public BoundChanges and(int[] changed, Box box) {
        double[] values = new double[2 * changed.length];
        for (int k = 0; k < changed.length; k++) {
            values[2 * k] = box.lower(changed[k]);
            values[2 * k + 1] = box.upper(changed[k]);
        }
        return new BoundChanges(this, changed, values);
    }

    /** Bounds only ever tighten down the tree, so the order in which they are applied does not matter. */
    public void applyTo(ShrinkingBox box) {
        for (BoundChanges link = this; link != null; link = link.earlier) {
            for (int k = 0; k < link.columns.length; k++) {
                box.restrict(link.columns[k], link.bounds[2 * k], link.bounds[2 * k + 1]);
            }
        }
    }
}
