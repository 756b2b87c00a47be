package org.hullbound.testkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.fail;
import static org.hullbound.testkit.GraphSampler.ROUND_OFF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;

/**
 * Takes one encoding through nested boxes as a search would, with jumps back to earlier ones, and holds all that it
 * says against points of the graph.
 */
final class BoxWalk {
    private static final int BOXES = 10;
    private static final int QUERIES = 4;

    /** A box, and points of the graph in it. */
    private record Visit(RecordedFormulation box, List<double[]> points) {}

    private record Split(int column, double at) {}

    private final Placement placement;
    private final Random random;
    private final RecordedFormulation encoded;
    private final Encoding encoding;
    private final GraphSampler sampler;
    private final List<Visit> visits = new ArrayList<>();
    private final List<double[]> everyPoint = new ArrayList<>();
    private final List<Row> globalCuts = new ArrayList<>();
    private final List<Split> splits = new ArrayList<>();
    private int deeds;

    BoxWalk(SurrogateEncoder encoder, Placement placement, Random random) {
        this.placement = placement;
        this.random = random;
        this.encoded = placement.newFormulation();
        int givenRows = encoded.constraints().size();
        this.encoding = encoder.encode(placement.site(), encoded);
        this.sampler = new GraphSampler(placement, encoded, random);
        this.deeds = encoded.constraints().size() - givenRows;
    }

    /** Fails where a point is lost. Returns the number of rows, cuts and tightenings that were checked. */
    int run() {
        // These ignore the bounds that the encoder set on the model's columns, and so check them.
        for (int k = 0; k < 4 * BOXES; k++) {
            everyPoint.add(sampler.anyPoint());
        }
        visit(encoded.copy(), everyPoint.get(0));
        while (visits.size() < BOXES) {
            boolean jump = random.nextInt(4) == 0;
            Visit parent = visits.get(jump ? random.nextInt(visits.size()) : visits.size() - 1);
            double[] kept = sampler.pick(parent.points());
            visit(child(parent, kept), kept);
        }
        for (Constraint constraint : encoded.constraints()) {
            requireKept("row '" + constraint.name() + "'", constraint.row(), everyPoint, encoded);
        }
        globalCuts.forEach(cut -> requireKept("the global cut", cut, everyPoint, encoded));
        return deeds;
    }

    private void visit(RecordedFormulation box, double[] known) {
        List<double[]> points = sampler.pointsIn(box, known);
        if (random.nextBoolean()) {
            encoding.propagate(new Tightenings(box, points));
        }
        splits.clear();
        for (int k = 0; k < QUERIES; k++) {
            double[] from = sampler.pick(points);
            double[] to = sampler.pick(points);
            double share = random.nextInt(3) == 0 ? 0 : random.nextDouble();
            // A tangent touches the graph right beside the point that it cuts off.
            double[] beside = sampler.between(from, to, share);
            if (box.contains(beside)) {
                points.add(beside);
            }
            ask(box, offGraph(box, from, to, share), points);
        }
        encoding.propagate(new Tightenings(box, points));
        everyPoint.addAll(points);
        visits.add(new Visit(box, points));
    }

    /** A point like an LP's: it mixes two points of the graph, and strays in the outputs and the encoder's columns. */
    private double[] offGraph(RecordedFormulation box, double[] from, double[] to, double share) {
        int firstOwn = placement.newFormulation().columns();
        double reach = random.nextBoolean() ? 10 : 0.01;
        double[] point = new double[from.length];
        for (int j = 0; j < point.length; j++) {
            boolean strays = j < placement.site().outputCount() || j >= firstOwn;
            double value = from[j] + share * (to[j] - from[j]);
            point[j] = box.clamp(j, value + (strays ? reach * (1 + Math.abs(value)) * random.nextGaussian() : 0));
        }
        return point;
    }

    private void ask(RecordedFormulation box, double[] query, List<double[]> points) {
        double[] shown = query.clone();
        encoding.separate(box, shown, new CutSink() {
            @Override
            public void add(Row cut) {
                deeds++;
                requireKept("the cut", cut, points, box);
            }

            @Override
            public void addGlobal(Row cut) {
                deeds++;
                globalCuts.add(cut);
            }
        });
        encoding.suggestSplits(box, shown, (column, at, error) -> takeSplit(box, column, at, error));
        if (!Arrays.equals(shown, query)) {
            fail("On %s, the encoding changes the point that it is shown.", placement);
        }
    }

    /** Two children cover their parent wherever it is split, so a split need only be one that can be made. */
    private void takeSplit(RecordedFormulation box, int column, double at, double error) {
        if (column < 0 || column >= box.columns()) {
            fail("On %s, a split names column %s, which does not exist.", placement, column);
        }
        boolean inside = box.lower(column) < at && at < box.upper(column);
        boolean fixed = box.width(column) <= ROUND_OFF * (1 + Math.abs(at));
        if (!(inside || fixed) || !(error >= 0)) {
            fail(
                    "On %s, the split of '%s' at %s with error %s must lie strictly inside %s, with an error of 0 or more.",
                    placement, box.name(column), at, error, box.range(column));
        }
        splits.add(new Split(column, at));
    }

    /** A part of the parent's box that holds the point: one side of a suggested split, or of some random ones. */
    private RecordedFormulation child(Visit parent, double[] kept) {
        RecordedFormulation box = parent.box().copy();
        if (!splits.isEmpty() && random.nextInt(3) == 0) {
            keepSide(box, splits.get(random.nextInt(splits.size())), kept);
            return box;
        }
        int[] inputs = placement.site().inputs();
        for (int k = random.nextInt(1 + inputs.length); k >= 0; k--) {
            int column = random.nextBoolean() ? inputs[random.nextInt(inputs.length)] : random.nextInt(box.columns());
            if (random.nextInt(12) == 0) {
                box.restrict(column, kept[column], kept[column]);
            } else {
                keepSide(box, new Split(column, sampler.pick(parent.points())[column]), kept);
            }
        }
        return box;
    }

    private static void keepSide(RecordedFormulation box, Split split, double[] kept) {
        boolean below = kept[split.column()] <= split.at();
        box.restrict(split.column(), below ? NEGATIVE_INFINITY : split.at(), below ? split.at() : POSITIVE_INFINITY);
    }

    private void requireKept(String what, Row row, List<double[]> points, RecordedFormulation box) {
        for (double[] point : points) {
            double size = 0;
            for (int k = 0; k < row.size(); k++) {
                size += Math.abs(row.coefficient(k)) * (1 + Math.abs(point[row.column(k)]));
            }
            if (!Double.isFinite(size) || !(row.violation(point) <= ROUND_OFF * size)) {
                lose(what + " " + row + ", violated by " + row.violation(point) + ",", point, box);
            }
        }
    }

    private void lose(String what, double[] point, RecordedFormulation box) {
        List<String> columns = IntStream.range(0, point.length)
                .mapToObj(j ->
                        "%n  %s: %s = %s in [%s, %s]".formatted(j, box.name(j), point[j], box.lower(j), box.upper(j)))
                .toList();
        fail("On %s, %s cuts off this point of the graph:%s", placement, what, String.join("", columns));
    }

    /** Checks each new bound as it is set, and pads it for round-off. */
    private final class Tightenings implements ShrinkingBox {
        private final RecordedFormulation box;
        private final List<double[]> points;

        Tightenings(RecordedFormulation box, List<double[]> points) {
            this.box = box;
            this.points = points;
        }

        @Override
        public void restrict(int column, double lower, double upper) {
            double least = Double.isFinite(lower) ? lower - ROUND_OFF * (1 + Math.abs(lower)) : lower;
            double most = Double.isFinite(upper) ? upper + ROUND_OFF * (1 + Math.abs(upper)) : upper;
            for (double[] point : points) {
                if (!(least <= point[column] && point[column] <= most)) {
                    lose("tightening '" + box.name(column) + "' to [" + lower + ", " + upper + "]", point, box);
                }
            }
            deeds += least > lower(column) || most < upper(column) ? 1 : 0;
            box.restrict(column, least, most);
        }

        @Override
        public double lower(int column) {
            return box.lower(column);
        }

        @Override
        public double upper(int column) {
            return box.upper(column);
        }
    }
}
