package org.hullbound.embedding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;

/** Random networks, and a box with their inputs in the first columns and their output in the next. */
public final class Samples {
    private Samples() {}

    /** Two hidden layers with skip connections. */
    public static Site site(Random random, boolean convex, int inputs, int width) {
        Network network = Network.builder(inputs)
                .relu(matrix(random, 1, width, false)[0])
                .fromInput(matrix(random, width, inputs, false))
                .relu(matrix(random, 1, width, false)[0])
                .fromInput(matrix(random, width, inputs, false))
                .fromPrevious(matrix(random, width, width, convex))
                .identity(0)
                .fromInput(matrix(random, 1, inputs, false))
                .fromPrevious(matrix(random, 1, width, convex))
                .build();
        return new Site("f", network, IntStream.range(0, inputs).toArray(), new int[] {inputs});
    }

    /** Inputs from -1 to 1, and a free output. */
    public static Formulation box(Site site) {
        ArrayFormulation box = new ArrayFormulation();
        for (int i = 0; i < site.inputCount(); i++) {
            box.addColumn("x", -1, 1);
        }
        box.addColumn("y", NEGATIVE_INFINITY, POSITIVE_INFINITY);
        return box;
    }

    /** A point of the graph inside the box. Half of the inputs are at a bound, where cuts are tightest. */
    public static double[] onGraph(Random random, Site site, Box box) {
        double[] point = new double[site.inputCount() + 1];
        for (int i = 0; i < site.inputCount(); i++) {
            point[i] = box.lower(i) + box.width(i) * (random.nextBoolean() ? random.nextDouble() : random.nextInt(2));
        }
        point[site.output(0)] = site.network().evaluate(site.inputsAt(point))[0];
        return point;
    }

    private static double[][] matrix(Random random, int rows, int columns, boolean positive) {
        return Stream.generate(
                        () -> random.doubles(columns, positive ? 0 : -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    /** Keeps what it is given. */
    static final class ArrayFormulation implements Formulation {
        final List<Row> rows = new ArrayList<>();
        private final BitSet integers = new BitSet();
        private final List<Interval> bounds = new ArrayList<>();

        @Override
        public int addColumn(String name, double lower, double upper) {
            bounds.add(new Interval(lower, upper));
            return bounds.size() - 1;
        }

        @Override
        public int addBinary(String name) {
            return addInteger(0, 1);
        }

        int addInteger(double lower, double upper) {
            integers.set(bounds.size());
            return addColumn("integer", lower, upper);
        }

        int columns() {
            return bounds.size();
        }

        @Override
        public boolean isInteger(int column) {
            return integers.get(column);
        }

        @Override
        public void addRow(String name, Row row) {
            rows.add(row);
        }

        @Override
        public List<Row> rowsOf(int column) {
            return List.of();
        }

        @Override
        public Interval range(int column) {
            return bounds.get(column);
        }

        @Override
        public void restrict(int column, double lower, double upper) {
            bounds.set(column, new Interval(Math.max(lower, lower(column)), Math.min(upper, upper(column))));
        }

        @Override
        public double lower(int column) {
            return range(column).lower();
        }

        @Override
        public double upper(int column) {
            return range(column).upper();
        }
    }
}
