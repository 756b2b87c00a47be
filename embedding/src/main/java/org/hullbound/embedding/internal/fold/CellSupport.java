package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;

/**
 * Answers a {@link Question} within one cell, where a plane stands in for the network. With the height between a floor and
 * a ceiling, that is a knapsack problem. Each multiplier on the plane bounds it, and the best is at a breakpoint.
 */
final class CellSupport {
    private final int n;
    private final double[] lower;
    private final double[] upper;

    CellSupport(int inputs) {
        this.n = inputs;
        this.lower = new double[n];
        this.upper = new double[n];
    }

    /** Takes the part of the cell in the question's box. Returns whether there is any. */
    boolean intersect(double[] cellLower, double[] cellUpper, Question question) {
        for (int i = 0; i < n; i++) {
            double from = question.box.lower[i];
            double to = question.box.upper[i];
            lower[i] = cellLower[i] > from ? cellLower[i] : from;
            upper[i] = cellUpper[i] < to ? cellUpper[i] : to;
            if (lower[i] > upper[i]) {
                return false;
            }
        }
        return true;
    }

    /** The distance between the plane above the height and that above its negative, in the middle. */
    double thickness(double[] above, double[] opposite) {
        double sum = above[n] + opposite[n];
        for (int i = 0; i < n; i++) {
            sum += (above[i] + opposite[i]) * 0.5 * (lower[i] + upper[i]);
        }
        return sum;
    }

    double bound(double[] above, double[] opposite, Question question) {
        double most = above[n];
        double least = -opposite[n];
        double atBest = above[n];
        double best = 0;
        for (int i = 0; i < n; i++) {
            most += above[i] * (above[i] > 0 ? upper[i] : lower[i]);
            least -= opposite[i] * (opposite[i] > 0 ? upper[i] : lower[i]);
            double x = above[i] > question.slopes[i] ? upper[i] : lower[i];
            atBest += above[i] * x;
            best -= question.slopes[i] * x;
        }
        if (most < question.floor || least > question.ceiling) {
            return NEGATIVE_INFINITY;
        }
        best += atBest;

        boolean tooHigh = atBest > question.ceiling;
        for (int i = -1; i < n && (tooHigh || atBest < question.floor); i++) {
            double candidate = i < 0 ? 0 : question.slopes[i] / above[i];
            if (tooHigh ? candidate >= 0 && candidate < 1 : candidate > 1 && candidate < 1e6) {
                best = Math.min(best, boundAt(candidate, above, question));
            }
        }
        return best;
    }

    private double boundAt(double candidate, double[] above, Question question) {
        double level = (1 - candidate) * (candidate < 1 ? question.ceiling : question.floor);
        double sum = candidate * above[n] + level + 1e-14 * Math.abs(level);
        for (int i = 0; i < n; i++) {
            double slope = candidate * above[i] - question.slopes[i];
            sum += slope * (slope > 0 ? upper[i] : lower[i]);
        }
        return sum;
    }
}
