package org.hullbound.embedding.internal.net;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.api.predictor.Predictor;

/**
 * The points of the unit cube whose heights decide the envelope of a convex output: its corners, and where the output
 * has a floor, the places where the cube's edges cross it.
 *
 * <p>Corners below the floor are infeasible, and the hull of what is left, {@code floor <= y <= f(x)}, has its vertices
 * on the edges (Hillestad and Jacobsen, 1980). That hull can be far smaller than the envelope cut off at the floor. For
 * one thread.
 */
public final class CubePoints {
    /** Corners below the floor may have any height. This many ranges below it, facets lean well away from them. */
    private static final double SINKING = 20;

    private static final int CROSSING_STEPS = 3;

    private static final int MAX_CROSSINGS = 1 << 18;

    final int n;
    final double[] cornerHeights;

    /** The corners that a facet must stay above. */
    final int[] feasibleCorners;

    int feasibleCount;

    /** Crossing k lies on the edge from corner {@code edgeStarts[k]} up axis {@code edgeAxes[k]}, at the floor's height. */
    final int[] edgeStarts;

    final int[] edgeAxes;
    final double[] edgeShares;
    int crossings;
    double floor = Double.NaN;

    private final InputBox box;
    private final Sampler batch;
    private final double[] lowEnds;
    private final double[][] values;

    public CubePoints(Predictor net, InputBox box, Sampler batch) {
        this.n = net.inputCount();
        this.box = box;
        this.batch = batch;
        this.cornerHeights = new double[1 << n];
        int capacity = Math.min(n << (n - 1), Math.max(512, Math.min(2 << n, MAX_CROSSINGS)));
        this.feasibleCorners = new int[1 << n];
        this.edgeStarts = new int[capacity];
        this.edgeAxes = new int[capacity];
        this.edgeShares = new double[capacity];
        this.lowEnds = new double[capacity];
        this.values = new double[net.outputCount()][capacity];
    }

    /** Takes the corner values of an output that is convex times the sign, and the floor of that product. */
    public void update(int output, int sign, double[] cornerValues, double leastAllowed) {
        double least = POSITIVE_INFINITY;
        double most = NEGATIVE_INFINITY;
        for (int corner = 0; corner < cornerHeights.length; corner++) {
            double height = sign * cornerValues[corner];
            cornerHeights[corner] = height;
            least = height < least ? height : least;
            most = height > most ? height : most;
        }
        floor = leastAllowed - 1e-9 * Math.max(Math.abs(least), Math.abs(most));
        crossings = 0;
        boolean floored = least < floor && floor < most && listCrossingEdges();
        if (floored) {
            locateCrossings(output, sign);
        }
        feasibleCount = 0;
        for (int corner = 0; corner < cornerHeights.length; corner++) {
            if (floored && cornerHeights[corner] < floor) {
                cornerHeights[corner] = floor - SINKING * (most - least);

            } else {
                feasibleCorners[feasibleCount++] = corner;
            }
        }
    }

    /** A coordinate of a point. Corners come first, and crossings after them. */
    public double coordinate(int point, int axis) {
        int crossing = point - cornerHeights.length;
        if (crossing < 0) {
            return point >> axis & 1;
        }
        return axis == edgeAxes[crossing] ? edgeShares[crossing] : edgeStarts[crossing] >> axis & 1;
    }

    double height(int point) {
        return point < cornerHeights.length ? cornerHeights[point] : floor;
    }

    /** Returns false where there are too many to be worth it. */
    private boolean listCrossingEdges() {
        for (int corner = 0; corner < cornerHeights.length; corner++) {
            for (int axis = 0; axis < n && cornerHeights[corner] >= floor; axis++) {
                int other = corner ^ 1 << axis;
                if (cornerHeights[other] < floor) {
                    if (crossings == edgeStarts.length) {
                        crossings = 0;
                        return false;
                    }
                    edgeStarts[crossings] = Math.min(corner, other);
                    edgeAxes[crossings] = axis;
                    edgeShares[crossings] = other > corner ? 1 : 0;
                    lowEnds[crossings++] = cornerHeights[other];
                }
            }
        }
        return true;
    }

    /** Regula falsi from each edge's low end. A convex function is below its secants, so no step passes the crossing. */
    private void locateCrossings(int output, int sign) {
        for (int step = 0; step <= CROSSING_STEPS; step++) {
            if (step > 0) {
                batch.evaluate(crossings, (k, i) -> box.at(coordinate(cornerHeights.length + k, i), i), values);
            }
            for (int k = 0; k < crossings; k++) {
                boolean highAtStart = cornerHeights[edgeStarts[k]] >= floor;
                double high = cornerHeights[highAtStart ? edgeStarts[k] : edgeStarts[k] | 1 << edgeAxes[k]];
                double low = step > 0 ? sign * values[output][k] : lowEnds[k];
                if (low < floor) {
                    edgeShares[k] += ((highAtStart ? 0 : 1) - edgeShares[k]) * (floor - low) / (high - low);
                }
            }
        }
    }
}
