package org.hullbound.testkit;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.network.Interval;
import org.hullbound.api.predictor.Predictor;

/** A predictor in a small random model, whose points can be drawn. Outputs come first, so no index is its own column. */
final class Placement {
    /** What surrounds the predictor. */
    enum Kind {
        BOX("in a box"),
        FIXED("with a fixed input"),
        SHARED("with two inputs on one column"),
        INTEGER("with integer inputs"),
        OPEN("with an unbounded input"),
        MIXTURE("on a mixture whose shares add up to 1"),
        PARTIAL_MIXTURE("on a mixture whose shares add up to at most 1"),
        DISCRETE("with integer inputs only");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }

        boolean suits(Predictor predictor) {
            boolean continuous = predictor.integerInputs().isEmpty()
                    && predictor.categoricals().isEmpty();
            return switch (this) {
                case BOX, FIXED, INTEGER -> true;
                case DISCRETE -> predictor.inputCount() > 1 && predictor.inputCount() <= 3;
                case SHARED -> continuous && predictor.inputCount() > 1;
                case OPEN, MIXTURE, PARTIAL_MIXTURE -> continuous;
            };
        }
    }

    /** Columns from 0 to 1 that add up to 1, or to no more. */
    private record Shares(List<Integer> columns, boolean exact) {}

    /** A column that is an affine function of others: it is the row's activity, plus the constant. */
    private record Recipe(int column, Row terms, double constant) {}

    private static final double REACH_OF_OPEN_INPUTS = 100;

    private final String description;
    private final RecordedFormulation model = new RecordedFormulation();
    private final List<Integer> independent = new ArrayList<>();
    private final List<Shares> groups = new ArrayList<>();
    private final List<Recipe> recipes = new ArrayList<>();
    private final Site site;

    Placement(String name, Predictor predictor, Kind kind, Random random) {
        description = name + " (" + predictor + ") " + kind.phrase;
        int[] outputs = new int[predictor.outputCount()];
        Arrays.setAll(outputs, o -> model.addColumn("y" + o, NEGATIVE_INFINITY, POSITIVE_INFINITY));
        int[] inputs = kind == Kind.MIXTURE || kind == Kind.PARTIAL_MIXTURE
                ? addMixture(predictor, kind == Kind.MIXTURE, random)
                : addInputs(predictor, kind, random);
        site = new Site("f", predictor, inputs, outputs);
    }

    Site site() {
        return site;
    }

    RecordedFormulation newFormulation() {
        return model.copy();
    }

    boolean isBounded() {
        return Arrays.stream(site.inputs()).allMatch(column -> Double.isFinite(model.width(column)));
    }

    /** Random values for the columns that the others follow from. Only those that no row holds are sure to be in the box. */
    double[] draw(Box box, Random random) {
        double[] point = new double[model.columns()];
        // Rows and cuts are tightest at corners, so a third of the points are corners, and a third lie on faces.
        double atBound = random.nextInt(3) / 2.0;
        for (int column : independent) {
            double lower = Double.isFinite(box.lower(column))
                    ? box.lower(column)
                    : Math.min(box.upper(column), 0) - REACH_OF_OPEN_INPUTS;
            double upper =
                    Double.isFinite(box.upper(column)) ? box.upper(column) : Math.max(lower, 0) + REACH_OF_OPEN_INPUTS;
            double inside = lower + (upper - lower) * random.nextDouble();
            double value = random.nextDouble() < atBound ? (random.nextBoolean() ? lower : upper) : inside;
            point[column] = model.isInteger(column) ? Math.rint(value) : value;
        }
        groups.forEach(group -> share(group, box, random, atBound, point));
        return point;
    }

    /** The model's part of a point, with the mixed inputs and the outputs worked out from the other columns. */
    double[] completed(double[] drawn) {
        double[] point = Arrays.copyOf(drawn, model.columns());
        for (Recipe recipe : recipes) {
            point[recipe.column()] = recipe.terms().activity(point) + recipe.constant();
        }
        double[] values = site.predictor().evaluate(site.inputsAt(point));
        for (int o = 0; o < values.length; o++) {
            point[site.output(o)] = values[o];
        }
        return point;
    }

    @Override
    public String toString() {
        return description;
    }

    private void share(Shares group, Box box, Random random, double atBound, double[] point) {
        int count = group.columns().size();
        double[] weights = random.doubles(group.exact() ? count : count + 1).toArray();
        if (model.isInteger(group.columns().get(0)) || random.nextDouble() < atBound) {
            Arrays.fill(weights, 0);
            weights[random.nextInt(weights.length)] = 1;
        }
        double left = 1 - group.columns().stream().mapToDouble(box::lower).sum();
        double total = Arrays.stream(weights).sum();
        for (int k = 0; k < count; k++) {
            int column = group.columns().get(k);
            point[column] = box.lower(column) + left * weights[k] / total;
        }
    }

    private int[] addInputs(Predictor predictor, Kind kind, Random random) {
        int[] inputs = new int[predictor.inputCount()];
        Arrays.fill(inputs, -1);
        for (Categorical categorical : predictor.categoricals()) {
            categorical.inputs().forEach(i -> inputs[i] = model.addBinary("x" + i));
            addTotal(
                    new Shares(categorical.inputs().stream().map(i -> inputs[i]).toList(), true));
        }
        int odd = random.nextInt(inputs.length);
        for (int i = inputs.length - 1; i >= 0; i--) {
            if (inputs[i] < 0) {
                boolean integer = predictor.integerInputs().contains(i)
                        || kind == Kind.DISCRETE
                        || (kind == Kind.INTEGER && (i - odd) % 2 == 0);
                inputs[i] = addInput("x" + i, domain(predictor, i), integer, i == odd ? kind : Kind.BOX, random);
                independent.add(inputs[i]);
            }
        }
        if (kind == Kind.SHARED) {
            inputs[odd] = inputs[(odd + 1) % inputs.length];
        }
        return inputs;
    }

    private int addInput(String name, Interval domain, boolean integer, Kind kind, Random random) {
        double lower = within(domain, random.nextBoolean() ? 0 : 0.5 * random.nextDouble());
        double upper = kind == Kind.FIXED ? lower : within(domain, 1 - 0.4 * random.nextDouble());
        if (kind == Kind.OPEN) {
            return model.addColumn(name, random.nextBoolean() ? lower : NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        return integer
                ? model.addInteger(name, Math.rint(lower), Math.rint(upper))
                : model.addColumn(name, lower, upper);
    }

    /** Each share stands for a random point of the domain, and what they leave of the total stands for another. */
    private int[] addMixture(Predictor predictor, boolean exact, Random random) {
        List<Integer> shares = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(k -> model.addColumn("share" + k, 0, 1))
                .toList();
        addTotal(new Shares(shares, exact));
        int[] inputs = new int[predictor.inputCount()];
        for (int i = 0; i < inputs.length; i++) {
            Interval domain = domain(predictor, i);
            inputs[i] = model.addColumn("x" + i, domain.lower(), domain.upper());
            double rest = within(domain, random.nextDouble());
            Row.Builder terms = Row.builder();
            Row.Builder row = Row.builder().add(inputs[i], 1);
            for (int share : shares) {
                double coefficient = within(domain, random.nextDouble()) - rest;
                terms.add(share, coefficient);
                row.add(share, -coefficient);
            }
            recipes.add(new Recipe(inputs[i], terms.equalTo(0), rest));
            model.addRow("mix" + i, row.equalTo(rest));
        }
        return inputs;
    }

    private void addTotal(Shares shares) {
        Row.Builder row = Row.builder();
        shares.columns().forEach(column -> row.add(column, 1));
        model.addRow("total" + groups.size(), shares.exact() ? row.equalTo(1) : row.atMost(1));
        groups.add(shares);
    }

    private static Interval domain(Predictor predictor, int input) {
        return predictor.domain().isEmpty()
                ? new Interval(-2, 2)
                : predictor.domain().get(input);
    }

    private static double within(Interval range, double share) {
        return range.lower() + share * (range.upper() - range.lower());
    }
}
