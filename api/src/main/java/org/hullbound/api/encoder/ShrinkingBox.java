package org.hullbound.api.encoder;

/** A box whose bounds can be tightened. */
public interface ShrinkingBox extends Box {
    /** Narrows a column's bounds. Bounds that are already tighter stay. Crossed bounds mean that the box is empty. */
    void restrict(int column, double lower, double upper);
}
