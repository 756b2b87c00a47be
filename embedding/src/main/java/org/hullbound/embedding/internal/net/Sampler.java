package org.hullbound.embedding.internal.net;

/** Evaluates a network of any kind at many points. For one thread. */
public interface Sampler {
    /** Writes output o at point p to {@code into[o][p]}. */
    void evaluate(int count, Batch.Points points, double[][] into);

    /** Writes output o at corner c of the box to {@code into[o][c]}. */
    void evaluateCorners(InputBox box, double[][] into);
}
