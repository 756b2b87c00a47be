package org.hullbound.embedding.internal.fold;

import org.jspecify.annotations.Nullable;

/** A part of a network's box, with planes around its outputs. Threads that race to halve it make the same halves. */
final class Cell {
    final double[] lower;
    final double[] upper;

    /** For output o, plane 2o is above it, and plane 2o + 1 is above its negative. */
    final double[][] planes;

    int axis;

    /** Kept until the halves are made. Null too where the planes are exact. */
    volatile @Nullable FoldedNet net;

    volatile Cell @Nullable [] halves;

    Cell(InputRanges box, int outputs) {
        this.lower = box.lower.clone();
        this.upper = box.upper.clone();
        this.planes = new double[2 * outputs][];
    }
}
