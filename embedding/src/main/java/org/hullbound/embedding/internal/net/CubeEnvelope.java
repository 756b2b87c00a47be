package org.hullbound.embedding.internal.net;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;

/**
 * Finds the facet of the concave envelope of {@link CubePoints} that lies above a point. This is
 * the LP over corner weights, solved by a primal simplex of its own: it has only n + 1 rows, a feasible start is known,
 * and a column is priced by one addition. For one thread.
 */
public final class CubeEnvelope {
    private static final double PIVOT_TOLERANCE = 1e-9;

    private final int n;
    private final CubePoints points;
    private final int[] supports;
    private final double[] weights;

    /** Row r gives the weight of basic point r as an affine function of the point, with the constant last. */
    private final double[][] inverse;

    private final double[] facet;
    private final int lowBits;
    private final double[] lowHeights;
    private final double[] highHeights;
    private final double[] direction;
    private final int[] order;
    private double excess;

    public CubeEnvelope(CubePoints points) {
        this.points = points;
        this.n = points.n;
        this.supports = new int[n + 1];
        this.weights = new double[n + 1];
        this.inverse = new double[n + 1][n + 1];
        this.facet = new double[n + 1];
        this.lowBits = n / 2;
        this.lowHeights = new double[1 << lowBits];
        this.highHeights = new double[1 << (n - lowBits)];
        this.direction = new double[n + 1];
        this.order = new int[n];
    }

    /** However the pivots go, the facet ends on or above every one of the points. */
    public void solve(double[] point) {
        startAtSortedSimplex(point);
        for (int pivots = 0; ; pivots++) {
            int highest = highestPoint();
            if (excess <= 1e-12 * (Math.abs(facet[n]) + Math.abs(points.height(highest)))
                    || pivots > 20 * n
                    || !enter(highest)) {
                facet[n] += excess + roundOff();
                return;
            }
        }
    }

    private double roundOff() {
        double size = 0;
        for (double coefficient : facet) {
            size += Math.abs(coefficient);
        }
        return 1e-14 * size;
    }

    /** The facet's slope along an axis, or for axis n, its height at the origin. */
    public double facet(int axis) {
        return facet[axis];
    }

    /** One of the n + 1 points that hold the facet up. */
    public int support(int index) {
        return supports[index];
    }

    /** Its weight in the point. */
    public double weight(int index) {
        return weights[index];
    }

    /** Raising the axes in falling order of the point's coordinates visits corners whose hull holds the point. */
    private void startAtSortedSimplex(double[] point) {
        for (int axis = 0; axis < n; axis++) {
            int place = axis;
            for (; place > 0 && point[order[place - 1]] < point[axis]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = axis;
        }
        for (int r = 0; r <= n; r++) {
            supports[r] = r == 0 ? 0 : supports[r - 1] | 1 << order[r - 1];
            Arrays.fill(inverse[r], 0);
            inverse[r][r == 0 ? n : order[r - 1]] = 1;
            if (r < n) {
                inverse[r][order[r]] = -1;
            }
            weights[r] = (r == 0 ? 1 : point[order[r - 1]]) - (r < n ? point[order[r]] : 0);
        }
    }

    /** Fits the facet to the basic points, and returns the point that is highest above it. */
    private int highestPoint() {
        Arrays.fill(facet, 0);
        for (int r = 0; r <= n; r++) {
            Vectors.addMultiple(points.height(supports[r]), inverse[r], facet, 0, n + 1);
        }
        tabulate(lowHeights, 0, facet[n]);
        tabulate(highHeights, lowBits, 0);
        int highest = 0;
        excess = NEGATIVE_INFINITY;
        for (int k = 0; k < points.feasibleCount; k++) {
            int corner = points.feasibleCorners[k];
            double above = points.cornerHeights[corner] - heightAt(corner);
            if (above > excess) {
                excess = above;
                highest = corner;
            }
        }
        for (int k = 0; k < points.crossings; k++) {
            double above =
                    points.floor - heightAt(points.edgeStarts[k]) - points.edgeShares[k] * facet[points.edgeAxes[k]];
            if (above > excess) {
                excess = above;
                highest = points.cornerHeights.length + k;
            }
        }
        return highest;
    }

    /** The facet's height at each setting of some of a corner's bits, so that its height at a corner is one addition. */
    private void tabulate(double[] heights, int firstAxis, double base) {
        heights[0] = base;
        for (int bits = 1; bits < heights.length; bits++) {
            heights[bits] = heights[bits & (bits - 1)] + facet[firstAxis + Integer.numberOfTrailingZeros(bits)];
        }
    }

    private double heightAt(int corner) {
        return lowHeights[corner & (lowHeights.length - 1)] + highHeights[corner >> lowBits];
    }

    private boolean enter(int point) {
        int leaving = -1;
        double step = POSITIVE_INFINITY;
        for (int r = 0; r <= n; r++) {
            double change = inverse[r][n];
            for (int axis = 0; axis < n; axis++) {
                change += points.coordinate(point, axis) * inverse[r][axis];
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
        supports[leaving] = point;
        return true;
    }
}
