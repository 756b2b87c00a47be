package org.hullbound.solver.ojalgo.internal;

/** How much the bound has risen for each unit that a column was moved down or up, and so which to split next. */
final class PseudoCosts {
    private static final double LEAST_GAIN = 1e-6;

    /** Two entries for each column, and a last one for all together. */
    private final double[] sums;

    private final int[] counts;

    PseudoCosts(int columns) {
        sums = new double[2 * columns + 1];
        counts = new int[sums.length];
    }

    void record(int column, double move, double gain) {
        if (Math.abs(move) > 1e-3 && Double.isFinite(gain)) {
            for (int entry : new int[] {entry(column, move), sums.length - 1}) {
                sums[entry] += gain / Math.abs(move);
                counts[entry]++;
            }
        }
    }

    /** The most promising column that is further from a whole number than the tolerance, or -1. */
    int choose(int[] columns, double[] point, double tolerance) {
        int chosen = -1;
        double bestScore = 0;
        for (int column : columns) {
            double fraction = point[column] - Math.floor(point[column]);
            double score = estimate(column, -fraction) * estimate(column, 1 - fraction);
            if (Math.abs(point[column] - Math.rint(point[column])) > tolerance && score > bestScore) {
                chosen = column;
                bestScore = score;
            }
        }
        return chosen;
    }

    private double estimate(int column, double move) {
        int entry = counts[entry(column, move)] > 0 ? entry(column, move) : sums.length - 1;
        return Math.max(LEAST_GAIN, Math.abs(move) * (counts[entry] > 0 ? sums[entry] / counts[entry] : 1));
    }

    private static int entry(int column, double move) {
        return 2 * column + (move > 0 ? 1 : 0);
    }
}
