package org.hullbound.embedding.internal.smooth;

/** A ReLU, a leaky one or the identity, by its slope below 0. */
record Kink(double below) implements Transfer {
    @Override
    public double value(double a) {
        return a > 0 ? a : below == 0 ? 0 : below * a;
    }

    @Override
    public double slope(double a) {
        return a > 0 ? 1 : below;
    }

    @Override
    public boolean isEasy(int side) {
        return side * (below - 1) >= 0;
    }

    @Override
    public double peak(int side, double slope, double lower, double upper) {
        double best = lower;
        double corner = Math.max(lower, Math.min(upper, 0));
        best = side * height(corner, slope) > side * height(best, slope) ? corner : best;
        return side * height(upper, slope) > side * height(best, slope) ? upper : best;
    }

    @Override
    public double trough() {
        return below < 0 ? 0 : Double.NEGATIVE_INFINITY;
    }

    private double height(double a, double slope) {
        return slope == 0 ? value(a) : value(a) - slope * a;
    }
}
