package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plane between a point and the convex hull of a network's graph over a box, for any network of a few inputs. A
 * small LP fits slopes to known points of the graph. A {@link CellTree} then proves how high the plane must lie.
 * For one thread.
 */
public final class HullSeparator {
    /** Shares of the point's distance from the graph: how exactly a height is proved, and the least cut worth proving. */
    private static final double ACCURACY = 0.1;

    private static final double MIN_DEPTH = 0.02;

    private final int n;

    private final CellStore store;
    private final InputBox corners;
    private final double[][] cornerValues;
    private final Batch batch;
    private final Pass pass;
    private final Question question;
    private final DenseLp fit;
    private final double[] x;
    private final double[] gradient;
    private final double[] row;
    private final double[] where;

    /** The points in the fit: their inputs, and then their height. */
    private final double[][] known;

    private int knownCount;

    private @Nullable CellTree tree;

    /** The store's box must hold all that are asked about. */
    public HullSeparator(CellStore store, int[] inputColumns) {
        ReluNet net = store.net;
        this.n = net.inputs();
        this.store = store;
        this.corners = new InputBox(inputColumns);
        this.cornerValues = new double[net.outputs()][1 << n];
        this.batch = new Batch(net, 1 << n);
        this.pass = new Pass(net);
        this.question = new Question(n);
        this.fit = new DenseLp(n + 1);
        this.x = new double[n];
        this.gradient = new double[n];
        this.row = new double[n + 1];
        this.where = new double[n + 1];
        this.known = new double[(n + 2) * (1 << n) / 2 + 1][n + 1];
    }

    /** Offers the best plane that it finds between the point and one output's graph, if that cuts the point off. */
    public void separate(Site site, int output, Box box, double[] point, Plane plane, CutSink cuts) {
        double distance = begin(site, output, box, point);
        int sign = question.side % 2 == 0 ? 1 : -1;
        double height = sign * point[site.output(output)];
        double lowest = distance > 0 ? fitSlopes() : height;
        if (lowest >= height - MIN_DEPTH * distance) {
            return;
        }
        double[] slopes = question.slopes;
        if (lowest <= height - (1 - ACCURACY) * distance && isInBand(height - distance)) {
            // No known point rises above the tangent, which then cuts deepest.
            System.arraycopy(gradient, 0, slopes, 0, n);
        }
        double mark = height - Vectors.dot(slopes, x, 0, n);
        double highest = tree().highest(question, mark, ACCURACY * distance);
        // Where no point of the box gives an output within its bounds, any plane holds.
        double constant = highest == NEGATIVE_INFINITY ? mark - distance : highest;
        double size = Math.abs(constant);
        for (int i = 0; i < n; i++) {
            size += Math.abs(slopes[i]) * Math.max(Math.abs(corners.lower(i)), Math.abs(corners.upper(i)));
            slopes[i] *= sign;
        }
        plane.set(slopes, sign * (constant + 1e-14 * size));
        plane.offer(output, sign, point, cuts);
    }

    /**
     * Shares the point's distance from the graph among the inputs. The point is a mixture of known points, and an input
     * answers for how much the slope along it changes on the way to each.
     */
    public void blameInputs(Site site, int output, Box box, double[] point, double[] into) {
        double distance = begin(site, output, box, point);
        Arrays.fill(into, 0);
        if (distance <= 0) {
            return;
        }
        fitSlopes();
        int sign = question.side % 2 == 0 ? 1 : -1;
        for (int k = 0; k < knownCount; k++) {
            double share = fit.multiplier(k);
            if (share > 0) {
                double[] slopes = pass.forward(known[k]).gradient(output);
                for (int i = 0; i < n; i++) {
                    into[i] += share * Math.abs((sign * slopes[i] - gradient[i]) * (known[k][i] - x[i]));
                }
            }
        }
        double total = Arrays.stream(into).sum();
        Arrays.setAll(into, i -> distance * (total > 0 ? into[i] / total : 1.0 / n));
    }

    /** Sets the question up for the side on which the point lies, and returns its distance from the graph. */
    private double begin(Site site, int output, Box box, double[] point) {
        for (int i = 0; i < n; i++) {
            int column = site.input(i);
            question.box.set(i, box.lower(column), box.upper(column));
            x[i] = box.clamp(column, point[column]);
        }
        int column = site.output(output);
        double value = pass.forward(x).output(output);
        int sign = point[column] > value ? 1 : -1;
        double distance = sign * (point[column] - value);
        if (!(distance > 1e-11 * Math.abs(value))) {
            return 0;
        }
        double slack = 1e-9 * Math.abs(value);
        question.side = 2 * output + (sign > 0 ? 0 : 1);
        question.floor = (sign > 0 ? box.lower(column) : -box.upper(column)) - slack;
        question.ceiling = (sign > 0 ? box.upper(column) : -box.lower(column)) + slack;
        double[] slopes = pass.gradient(output);
        Arrays.setAll(gradient, i -> sign * slopes[i]);
        if (corners.update(box)) {
            batch.evaluateCorners(corners, cornerValues);
        }
        gatherPoints(cornerValues[output], sign, sign * value, distance);
        return distance;
    }

    /** The point itself, the corners, and where the edges cross the floor. Slopes may stray as far as these suggest. */
    private void gatherPoints(double[] values, int sign, double atPoint, double distance) {
        knownCount = 0;
        double bend = distance;
        for (int corner = 0; corner < values.length; corner++) {
            double height = sign * values[corner];
            double onTangent = atPoint;
            for (int i = 0; i < n; i++) {
                where[i] = corners.atCorner(corner, i);
                onTangent += gradient[i] * (where[i] - x[i]);
            }
            bend = Math.max(bend, Math.abs(height - onTangent));
            if (height >= question.floor) {
                where[n] = Math.min(height, question.ceiling);
                remember(where);
                rememberCrossings(values, sign, corner);
            }
        }
        if (isInBand(atPoint)) {
            System.arraycopy(x, 0, where, 0, n);
            where[n] = atPoint;
            remember(where);
        }
        fit.clear();
        for (int i = 0; i < n; i++) {
            double stray = corners.width(i) > 0 ? 2 * bend / corners.width(i) : 0;
            fit.setColumn(i, gradient[i] - stray, gradient[i] + stray, 0);
        }
        fit.setColumn(n, atPoint - 2 * n * bend, atPoint + 4 * n * bend, 1);
    }

    private void rememberCrossings(double[] values, int sign, int corner) {
        double height = sign * values[corner];
        where[n] = question.floor;
        for (int i = 0; i < n; i++) {
            double other = sign * values[corner ^ 1 << i];
            if (other < question.floor) {
                double from = where[i];
                where[i] +=
                        (corners.atCorner(corner ^ 1 << i, i) - from) * (height - question.floor) / (height - other);
                remember(where);
                where[i] = from;
            }
        }
    }

    private boolean isInBand(double height) {
        return question.floor <= height && height <= question.ceiling;
    }

    private void remember(double[] point) {
        System.arraycopy(point, 0, known[knownCount++], 0, n + 1);
    }

    /** Sets the question's slopes, and returns the lowest that a plane above the known points can be at the point. */
    private double fitSlopes() {
        for (int k = 0; k < knownCount; k++) {
            for (int i = 0; i < n; i++) {
                row[i] = x[i] - known[k][i];
            }
            row[n] = -1;
            fit.addRow(row, known[k][n]);
        }
        fit.solve();
        for (int i = 0; i < n; i++) {
            question.slopes[i] = knownCount == 0 ? gradient[i] : fit.value(i);
        }
        return fit.value(n);
    }

    private CellTree tree() {
        if (tree == null) {
            tree = new CellTree(store);
        }
        return tree;
    }
}
