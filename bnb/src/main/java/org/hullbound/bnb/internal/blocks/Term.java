package org.hullbound.bnb.internal.blocks;

/** A column's coefficient in the coupling row of this index. */
record Term(int row, double coefficient) {}
