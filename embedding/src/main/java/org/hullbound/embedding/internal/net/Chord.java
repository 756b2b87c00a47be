package org.hullbound.embedding.internal.net;

/** The tightest line above a ReLU between two finite bounds: {@code relu(a) <= slope * a + offset}. */
public final class Chord {
    private Chord() {}

    public static double slope(double lower, double upper) {
        return upper <= 0 ? 0 : lower >= 0 ? 1 : upper / (upper - lower);
    }

    public static double offset(double lower, double upper) {
        return upper <= 0 || lower >= 0 ? 0 : -lower * upper / (upper - lower);
    }
}
