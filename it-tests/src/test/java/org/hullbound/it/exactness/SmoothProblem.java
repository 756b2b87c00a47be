package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Activation;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.network.SmoothNetwork;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.Solution;

/** A seeded problem on a smooth network or a link function, with so few inputs that a grid covers them densely. */
final class SmoothProblem {
    private static final int GRID_POINTS = 3_000;

    private final Random random;

    /** Of the first layer's weights. A large one saturates the neurons. */
    private final double gain;

    private final List<double[]> grid = new ArrayList<>();
    private final Model model;

    SmoothProblem(long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.gain = pick(1.0, 1.0, 1.0, 1e-3, 8.0, 100.0);
        Predictor predictor = predictor(1 + random.nextInt(2));
        ModelBuilder builder = Model.builder("smooth " + seed);
        List<Variable> inputs = IntStream.range(0, predictor.inputCount())
                .mapToObj(i -> input(builder, "x" + i))
                .toList();
        List<Variable> outputs = builder.addSurrogate("y", predictor, inputs).outputs();
        fillGrid(builder.build(), predictor);
        for (int r = random.nextInt(3); r > 0; r--) {
            addRow(builder, "row" + r, inputs, outputs);
        }
        LinearExpr objective = random.nextInt(4) == 0
                ? mixture(inputs)
                : mixture(outputs).plus(mixture(inputs).times(0.1));
        this.model = builder.objective(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, objective)
                .build();
    }

    Model model() {
        return model;
    }

    /** The best point of the grid that meets the rows with no tolerance to speak of. */
    Optional<Solution> bestSample() {
        return grid.stream()
                .filter(point -> model.constraints().stream()
                        .allMatch(constraint -> constraint.row().violation(point) <= 0))
                .min(Comparator.comparingDouble(
                        point -> model.sense().sign() * model.objective().valueAt(point)))
                .map(point -> Solution.of(model, point));
    }

    private Predictor predictor(int inputs) {
        boolean convex = random.nextInt(4) == 0;
        LinkFunction link = random.nextInt(3) == 0 ? pick(LinkFunction.values()) : null;
        NetworkBuilder network = Network.builder(inputs);
        Map<Integer, Activation> activations = new HashMap<>();
        int width = 0;
        for (int k = 0, depth = 1 + random.nextInt(3); k <= depth; k++) {
            int size = k < depth
                    ? 2 + random.nextInt(4)
                    : link == LinkFunction.TWO_CLASSES ? 1 : (link == LinkFunction.SOFTMAX ? 2 : 1) + random.nextInt(3);
            if (k < depth && random.nextInt(link == null ? 6 : 2) == 0) {
                network.relu(numbers(size, -1));
            } else {
                network.identity(numbers(size, -1));
                Activation smooth = convex ? pick(Activation.SOFTPLUS, Activation.ELU) : pick(Activation.values());
                if (k < depth) {
                    activations.put(k, smooth == Activation.EXP && (k > 0 || gain > 1) ? Activation.TANH : smooth);
                }
            }
            if (k > 0) {
                network.fromPrevious(matrix(size, width, convex ? 0 : -1, 1));
            }
            if (k == 0 || random.nextBoolean()) {
                network.fromInput(matrix(size, inputs, -1, k == 0 && link != LinkFunction.EXP ? gain : 1));
            }
            width = size;
        }
        Predictor scores = activations.isEmpty() ? network.build() : new SmoothNetwork(network.build(), activations);
        return link == null ? scores : new LinkedPredictor(scores, link);
    }

    private Variable input(ModelBuilder builder, String name) {
        double lower = random.nextDouble(-3, 1);
        return switch (random.nextInt(8)) {
            case 0 -> builder.integer(name, -2, 3);
            case 1 -> builder.continuous(name, lower, lower + pick(0.0, 1e-4));
            default -> builder.continuous(name, lower, lower + random.nextDouble(0.5, 4));
        };
    }

    private void fillGrid(Model box, Predictor predictor) {
        int inputs = predictor.inputCount();
        int steps = (int) Math.pow(GRID_POINTS, 1.0 / inputs);
        for (int place = 0; place < Math.pow(steps, inputs); place++) {
            double[] point = new double[box.variables().size()];
            for (int i = 0, rest = place; i < inputs; i++, rest /= steps) {
                Variable x = box.variables().get(i);
                double value = box.lower(x) + (box.upper(x) - box.lower(x)) * (rest % steps) / (steps - 1);
                point[i] = box.isInteger(x) ? Math.rint(value) : Math.min(value, box.upper(x));
            }
            double[] outputs = predictor.evaluate(Arrays.copyOf(point, inputs));
            System.arraycopy(outputs, 0, point, inputs, outputs.length);
            grid.add(point);
        }
    }

    /** It passes through a point of the grid, but for a comparison of two outputs. */
    private void addRow(ModelBuilder builder, String name, List<Variable> inputs, List<Variable> outputs) {
        LinearExpr one = outputs.get(random.nextInt(outputs.size())).times(pick(-2.0, 1.0));
        if (outputs.size() > 1 && random.nextInt(4) == 0) {
            builder.require(
                    name,
                    outputs.get(0).minus(outputs.get(1).times(pick(0.5, 1.0))).atLeast(0));
            return;
        }
        LinearExpr terms = random.nextInt(3) == 0 ? one.plus(mixture(inputs)) : one;
        double level = terms.valueAt(grid.get(random.nextInt(grid.size())));
        builder.require(name, random.nextInt(5) == 0 ? terms.equalTo(level) : terms.atMost(level));
    }

    private LinearExpr mixture(List<Variable> variables) {
        return LinearExpr.weightedSum(numbers(variables.size(), -1), variables);
    }

    private double[][] matrix(int rows, int columns, double least, double scale) {
        return Stream.generate(
                        () -> random.doubles(columns, least * scale, scale).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private double[] numbers(int count, double least) {
        return random.doubles(count, 1.2 * least, 1.2).toArray();
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
