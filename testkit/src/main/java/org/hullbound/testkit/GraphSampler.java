package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Finds points of a predictor's graph in a box, with the encoder's columns filled in. It needs only forward passes. */
final class GraphSampler {
    /** The share of a number's size, plus 1, that is put down to round-off. */
    static final double ROUND_OFF = 1e-9;

    private static final int DRAWS = 24;
    private static final int BORDER_POINTS = 4;
    private static final int KINKS = 3;
    private static final int HALVINGS = 56;

    private final Placement placement;
    private final RecordedFormulation encoded;
    private final Random random;

    GraphSampler(Placement placement, RecordedFormulation encoded, Random random) {
        this.placement = placement;
        this.encoded = encoded;
        this.random = random;
    }

    /** A point of the placement, whatever bounds the encoder has set. */
    double[] anyPoint() {
        return onGraph(placement.draw(placement.newFormulation(), random));
    }

    /** Corners, random points, kinks, and points where the graph leaves the box. The first is the known one. */
    List<double[]> pointsIn(RecordedFormulation box, double[] known) {
        List<double[]> points = new ArrayList<>(List.of(known));
        int borders = 0;
        for (int k = 0; k < DRAWS; k++) {
            double[] point = onGraph(placement.draw(box, random));
            if (box.contains(point)) {
                points.add(point);
            } else if (borders++ < BORDER_POINTS) {
                points.add(lastInside(box, known, point));
            }
        }
        for (int k = 0; k < KINKS; k++) {
            points.addAll(aroundKink(pick(points), pick(points)));
        }
        points.removeIf(point -> !box.contains(point));
        return points;
    }

    /** The point of the graph part of the way between two others, with the integers of the first. */
    double[] between(double[] from, double[] to, double share) {
        return onGraph(blend(from, to, share));
    }

    double[] pick(List<double[]> points) {
        return points.get(random.nextInt(points.size()));
    }

    private double[] lastInside(RecordedFormulation box, double[] inside, double[] outside) {
        double[] last = inside;
        double share = 0;
        for (double step = 0.5; step > 1e-9; step /= 2) {
            double[] point = between(inside, outside, share + step);
            if (box.contains(point)) {
                last = point;
                share += step;
            }
        }
        return last;
    }

    /** Closes in on a kink or a jump, by keeping the half of a segment that bends most. Gives a point on each side. */
    private List<double[]> aroundKink(double[] from, double[] to) {
        int column = placement.site().output(random.nextInt(placement.site().outputCount()));
        double start = 0;
        double length = 1;
        double[] values = new double[5];
        for (int halving = 0; halving < HALVINGS; halving++) {
            for (int k = 0; k < values.length; k++) {
                if (halving == 0 || k % 2 == 1) {
                    values[k] = placement.completed(blend(from, to, start + k * length / 4))[column];
                }
            }
            int first = 0;
            for (int k = 1; k <= 2; k++) {
                first = bend(values, k) > bend(values, first) ? k : first;
            }
            if (bend(values, first) == 0) {
                break;
            }
            start += first * length / 4;
            length /= 2;
            values = new double[] {values[first], 0, values[first + 1], 0, values[first + 2]};
        }
        return List.of(between(from, to, start), between(from, to, start + length));
    }

    private static double bend(double[] values, int first) {
        return Math.abs(values[first] - 2 * values[first + 1] + values[first + 2]);
    }

    private double[] blend(double[] from, double[] to, double share) {
        double[] point = from.clone();
        for (int j = 0; j < point.length; j++) {
            point[j] += encoded.isInteger(j) ? 0 : share * (to[j] - from[j]);
        }
        return point;
    }

    /** Lifts a point of the model, and holds it against the bounds that the encoder first gave. */
    private double[] onGraph(double[] drawn) {
        double[] known = placement.completed(drawn);
        double[] point = Arrays.copyOf(known, encoded.columns());
        Arrays.fill(point, known.length, point.length, Double.NaN);
        encoded.lift(point);
        if (!Arrays.equals(known, 0, known.length, point, 0, known.length)) {
            fail("On %s, the lifting changes a column that the encoder did not add.", placement);
        }
        for (int j = 0; j < point.length; j++) {
            if (Double.isNaN(point[j])) {
                fail(
                        "On %s, column '%s' gets no value. Give it one in Formulation.define.",
                        placement, encoded.name(j));
            }
            double nearest = encoded.clamp(j, encoded.isInteger(j) ? Math.rint(point[j]) : point[j]);
            if (!(Math.abs(nearest - point[j]) <= ROUND_OFF * (1 + Math.abs(point[j])))) {
                fail(
                        "On %s, column '%s' is %s at input %s, which its bounds %s or its type exclude.",
                        placement,
                        encoded.name(j),
                        point[j],
                        Arrays.toString(placement.site().inputsAt(point)),
                        encoded.range(j));
            }
            point[j] = nearest;
        }
        return point;
    }
}
