package org.hullbound.api.encoder;

/** Says what an encoder's own columns are at a point of the predictor's graph. */
@FunctionalInterface
public interface Lifting {
    /** Fills in the encoder's columns, in a point that has the columns before them. */
    void lift(double[] point);
}
