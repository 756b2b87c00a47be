package org.hullbound.embedding.internal.net;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * Finds the facet of the concave envelope of values at the corners of the unit cube that lies above a point. This is
 * the LP over corner weights, solved by a primal simplex of its own: it has only n + 1 rows, a feasible start is known,
 * and its 2^n columns can be priced in 2^n additions. For one thread.
 */
public final class CubeEnvelope {
    private static final double PIVOT_TOLERANCE = 1e-9;

    private final int n;
    private final int[] corners;
    private final double[] weights;

    /** Row r gives the weight of basic corner r as an affine function of the point, with the constant last. */
    private final double[][] inverse;

    private final double[] facet;
    private final double[] heights;
    private final double[] direction;
    private final int[] order;

    public CubeEnvelope(int n) {
        this.n = n;
        this.corners = new int[n + 1];
        this.weights = new double[n + 1];
        this.inverse = new double[n + 1][n + 1];
        this.facet = new double[n + 1];
        this.heights = new double[1 << n];
        this.direction = new double[n + 1];
        this.order = new int[n];
    }

    /** Solves for {@code sign * values}. However the pivots go, the facet ends on or above every corner. */
    public void solve(double[] values, int sign, double[] point) {
        startAtSortedSimplex(point);
        double tolerance = 0;
        for (double value : values) {
            tolerance = Math.max(tolerance, 1e-12 * Math.abs(value));
        }
        for (int pivots = 0; ; pivots++) {
            int highest = highestCorner(values, sign);
            double excess = sign * values[highest] - heights[highest];
            if (excess <= tolerance || pivots > 20 * n || !enter(highest)) {
                facet[n] += excess;
                return;
            }
        }
    }

    /** The facet's slope along an axis, or for axis n, its height at the origin. */
    public double facet(int axis) {
        return facet[axis];
    }

    /** One of the n + 1 corners that hold the facet up. */
    public int corner(int index) {
        return corners[index];
    }

    /** That corner's weight in the point. */
    public double weight(int index) {
        return weights[index];
    }

    /** Raising the axes in falling order of the point's coordinates visits corners whose hull holds the point. */
    private void startAtSortedSimplex(double[] point) {
        Orders.falling(point, n, order);
        for (int r = 0; r <= n; r++) {
            corners[r] = r == 0 ? 0 : corners[r - 1] | 1 << order[r - 1];
            Arrays.fill(inverse[r], 0);
            inverse[r][r == 0 ? n : order[r - 1]] = 1;
            if (r < n) {
                inverse[r][order[r]] = -1;
            }
            weights[r] = (r == 0 ? 1 : point[order[r - 1]]) - (r < n ? point[order[r]] : 0);
        }
    }

    private int highestCorner(double[] values, int sign) {
        Arrays.fill(facet, 0);
        for (int r = 0; r <= n; r++) {
            Vectors.addMultiple(sign * values[corners[r]], inverse[r], facet, 0, n + 1);
        }
        heights[0] = facet[n];
        int highest = 0;
        double most = sign * values[0] - heights[0];
        for (int axis = 0; axis < n; axis++) {
            int half = 1 << axis;
            for (int corner = half; corner < 2 * half; corner++) {
                heights[corner] = heights[corner - half] + facet[axis];
                double excess = sign * values[corner] - heights[corner];
                if (excess > most) {
                    most = excess;
                    highest = corner;
                }
            }
        }
        return highest;
    }

    private boolean enter(int corner) {
        int leaving = -1;
        double step = POSITIVE_INFINITY;
        for (int r = 0; r <= n; r++) {
            double change = inverse[r][n];
            for (int axis = 0; axis < n; axis++) {
                change += (corner >> axis & 1) * inverse[r][axis];
            }
            direction[r] = change;
            // The small offset breaks degenerate ties in favour of large pivots.
            if (change > PIVOT_TOLERANCE && (weights[r] + 1e-12) / change < step) {
                step = (weights[r] + 1e-12) / change;
                leaving = r;
            }
        }
        if (leaving < 0) {
            return false;
        }
        weights[leaving] /= direction[leaving];
        for (int k = 0; k <= n; k++) {
            inverse[leaving][k] /= direction[leaving];
        }
        for (int r = 0; r <= n; r++) {
            if (r != leaving) {
                weights[r] = Math.max(0, weights[r] - direction[r] * weights[leaving]);
                Vectors.addMultiple(-direction[r], inverse[leaving], inverse[r], 0, n + 1);
            }
        }
        corners[leaving] = corner;
        return true;
    }
}
