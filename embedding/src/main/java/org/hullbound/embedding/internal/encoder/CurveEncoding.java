package org.hullbound.embedding.internal.encoder;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SplitSink;
import org.hullbound.embedding.internal.net.Curve;
import org.hullbound.embedding.internal.net.Plane;

/** Cuts, bounds and splits for the part of a {@link Curve} that lies in the box. */
final class CurveEncoding implements Encoding {
    /** Output bounds are loosened by this share of the curve's height, lest round-off lose a whole flat piece. */
    private static final double SLACK = 1e-9;

    private static final double ROUND_OFF = 1e-15;

    private final Site site;
    private final int input;
    private final Curve curve;
    private final Plane edge;
    private final double[] slope = new double[1];

    /** The clipped curve of one output. */
    private final double[] xs;

    private final double[] ys;
    private int count;

    /** The largest intercept of the clipped pieces, which sets the round-off in their values. */
    private double intercept;

    CurveEncoding(Site site, Curve curve) {
        this.site = site;
        this.input = site.input(0);
        this.curve = curve;
        this.edge = new Plane(site);
        this.xs = new double[curve.points() + 1];
        this.ys = new double[curve.points() + 1];
    }

    @Override
    public void separate(Box box, double[] point, CutSink cuts) {
        double x = box.clamp(input, point[input]);
        for (int o = 0; o < site.outputCount(); o++) {
            int side = point[site.output(o)] > curve.valueAt(o, x) ? 1 : -1;
            clip(o, box);
            slope[0] = count == 2 ? curve.slope(o, curve.pieceAt(box.middle(input))) : hullSlope(side, x);
            clip(o, box);
            double constant = NEGATIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                constant = Math.max(constant, side * (ys[k] - slope[0] * xs[k]) + ROUND_OFF * Math.abs(ys[k]));
            }
            edge.set(slope, side * constant);
            edge.offer(o, side, point, cuts);
        }
    }

    @Override
    public void propagate(ShrinkingBox box) {
        for (int o = 0; o < site.outputCount(); o++) {
            clip(o, box);
            double least = ys[0];
            double most = ys[0];
            for (int k = 1; k < count; k++) {
                least = ys[k] < least ? ys[k] : least;
                most = ys[k] > most ? ys[k] : most;
            }
            int output = site.output(o);
            double slack = SLACK * (Math.abs(least) + Math.abs(most) + intercept);
            double floor = box.lower(output) - slack;
            double ceiling = box.upper(output) + slack;
            box.restrict(output, least, most);
            if (floor > least || ceiling < most) {
                box.restrict(input, firstWithin(floor, ceiling, 0, 1), firstWithin(floor, ceiling, count - 1, -1));
            }
        }
    }

    @Override
    public void suggestSplits(Box box, double[] point, SplitSink splits) {
        double target = SplitPoints.between(box, input, point);
        int piece = curve.pieceAt(target);
        boolean left = curve.x(piece) > box.lower(input);
        boolean right = curve.x(piece + 1) < box.upper(input);
        if (left || right) {
            boolean leftIsNearer = target - curve.x(piece) < curve.x(piece + 1) - target;
            double error = 0;
            for (int o = 0; o < site.outputCount(); o++) {
                error += Math.abs(point[site.output(o)] - curve.valueAt(o, point[input]));
            }
            splits.suggest(input, curve.x(left && (leftIsNearer || !right) ? piece : piece + 1), error);
        }
    }

    private void clip(int output, Box box) {
        double lower = box.lower(input);
        double upper = box.upper(input);
        xs[0] = lower;
        ys[0] = curve.valueAt(output, lower);
        intercept = Math.abs(curve.intercept(output, curve.pieceAt(lower)));
        count = 1;
        for (int k = curve.pieceAt(lower) + 1; k < curve.points() - 1 && curve.x(k) < upper; k++) {
            xs[count] = curve.x(k);
            ys[count++] = curve.valueOn(output, k, curve.x(k));
            intercept = Math.max(intercept, Math.abs(curve.intercept(output, k)));
        }
        xs[count] = upper;
        ys[count++] = curve.valueAt(output, upper);
    }

    /** The slope of the upper (side 1) or lower hull at x. Overwrites the clipped curve with that hull. */
    private double hullSlope(int side, double x) {
        int top = 0;
        for (int k = 1; k < count; k++) {
            while (top > 0
                    && side
                                    * ((ys[top] - ys[top - 1]) * (xs[k] - xs[top - 1])
                                            - (ys[k] - ys[top - 1]) * (xs[top] - xs[top - 1]))
                            <= 0) {
                top--;
            }
            top++;
            xs[top] = xs[k];
            ys[top] = ys[k];
        }
        int end = 1;
        while (end < top && xs[end] < x) {
            end++;
        }
        return (ys[end] - ys[end - 1]) / (xs[end] - xs[end - 1]);
    }

    /** Walks the clipped curve from one end to where it first lies in the band. Stays at that end if it never does. */
    private double firstWithin(double floor, double ceiling, int start, int step) {
        if (floor <= ys[start] && ys[start] <= ceiling) {
            return xs[start];
        }
        boolean below = ys[start] < floor;
        double level = below ? floor : ceiling;
        for (int k = start + step; 0 <= k && k < count; k += step) {
            if (below ? ys[k] >= level : ys[k] <= level) {
                int before = k - step;
                return xs[before] + (xs[k] - xs[before]) * (level - ys[before]) / (ys[k] - ys[before]);
            }
        }
        return xs[start];
    }
}
