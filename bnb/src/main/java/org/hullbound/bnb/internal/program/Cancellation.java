package org.hullbound.bnb.internal.program;

/** Addition for substitutions, where terms that ought to cancel must not leave round-off behind. */
public final class Cancellation {
    /** Sums that cancel to this share of their terms are zero. */
    private static final double CANCELLED = 1e-12;

    private Cancellation() {}

    public static double sum(double a, double b) {
        return Math.abs(a + b) < CANCELLED * Math.abs(b) ? 0 : a + b;
    }
}
