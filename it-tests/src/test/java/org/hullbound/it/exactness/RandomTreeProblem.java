package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.TreeEnsemble;
import org.hullbound.api.predictor.TreeNode;
import org.hullbound.api.predictor.TreeNode.Term;
import org.hullbound.api.solve.Solution;

/**
 * Two random ensembles on shared inputs, under a budget, with a price on each input and on its distance from a start.
 * The optimum is found by listing every cell, and in each, every corner of what the budget leaves of it.
 */
final class RandomTreeProblem {
    /** Among them are neighbouring doubles, the bounds themselves, and LightGBM's pair beside zero. */
    private static final double[] THRESHOLDS = {-2, -1.3, -1e-35, 0, 1e-35, 0.5, 1, Math.nextUp(1.0), 2.2, 3};

    private static final double START = 0.5;

    private final Random random;
    private final int inputs;
    private final double unit;
    private final boolean linear;
    private final boolean[] integer;
    private final double[] lower;
    private final double[] upper;
    private final double[] prices;
    private final double[] weights;
    private final double distancePrice;
    private final double budget;
    private final double floor;
    private final TreeEnsemble gain;
    private final TreeEnsemble other;
    final Model model;

    RandomTreeProblem(long seed) {
        random = new Random(new Random(seed).nextLong());
        inputs = 1 + random.nextInt(3);
        linear = random.nextInt(4) == 0;
        unit = new double[] {1, 1, 1 / 1024.0, 4096}[random.nextInt(4)];
        integer = new boolean[inputs];
        lower = new double[inputs];
        upper = new double[inputs];
        for (int i = 0; i < inputs; i++) {
            integer[i] = unit == 1 && random.nextInt(3) == 0;
            lower[i] = unit * (random.nextBoolean() ? -2 : 0);
            upper[i] = unit * (random.nextInt(8) == 0 ? 0 : random.nextBoolean() ? 1 : 3);
        }
        prices = random.doubles(inputs, -0.5 / unit, 0.5 / unit).toArray();
        weights = random.doubles(inputs, -1 / unit, 1 / unit).toArray();
        distancePrice = random.nextBoolean() ? random.nextDouble() / unit : 0;
        budget = random.nextGaussian() + 0.5;
        floor = random.nextGaussian() - 0.5;
        gain = ensemble(linear);
        other = ensemble(false);
        model = build();
    }

    private TreeEnsemble ensemble(boolean slopes) {
        return TreeEnsemble.of(
                inputs,
                1,
                IntStream.range(0, 1 + random.nextInt(6))
                        .mapToObj(t -> tree(random.nextInt(5), slopes))
                        .toList());
    }

    private TreeNode tree(int depth, boolean slopes) {
        if (depth == 0) {
            return new TreeNode.Leaf(List.of(
                    new Term(0, Term.CONSTANT, random.nextGaussian()),
                    new Term(0, random.nextInt(inputs), slopes ? random.nextGaussian() / unit : 0)));
        }
        double[] thresholds = random.ints(random.nextInt(4) == 0 ? 3 : 1, 0, THRESHOLDS.length)
                .distinct()
                .sorted()
                .mapToDouble(k -> unit * THRESHOLDS[k])
                .toArray();
        return new TreeNode.Split(random.nextInt(inputs), thresholds, tree(depth - 1, slopes), tree(depth - 1, slopes));
    }

    private Model build() {
        ModelBuilder builder = Model.builder("trees");
        List<Variable> x = new ArrayList<>();
        LinearExpr objective = LinearExpr.of(0);
        LinearExpr spent = LinearExpr.of(0);
        for (int i = 0; i < inputs; i++) {
            x.add(
                    integer[i]
                            ? builder.integer("x" + i, lower[i], upper[i])
                            : builder.continuous("x" + i, lower[i], upper[i]));
            Variable distance = builder.continuous("d" + i, 0, 10 * unit);
            builder.require("above" + i, distance.minus(x.get(i)).atLeast(-START * unit));
            builder.require("below" + i, distance.plus(x.get(i)).atLeast(START * unit));
            objective = objective.plus(x.get(i).times(prices[i])).minus(distance.times(distancePrice));
            spent = spent.plus(x.get(i).times(weights[i]));
        }
        Variable first = builder.addSurrogate("gain", gain, x).output(0);
        Variable second = builder.addSurrogate("other", other, x).output(0);
        builder.require("budget", spent.atMost(budget));
        builder.require("floor", second.atLeast(floor));
        return builder.maximize(objective.plus(first).minus(second.times(0.5))).build();
    }

    Optional<Solution> optimum() {
        List<double[]> points = new ArrayList<>();
        list(0, new double[inputs], new double[inputs], points);
        return points.stream()
                .filter(x -> other.evaluate(x)[0] >= floor)
                .map(this::solution)
                .max((a, b) -> Double.compare(a.objective(), b.objective()));
    }

    private void list(int input, double[] from, double[] to, List<double[]> points) {
        if (input == inputs) {
            addCorners(from, to, points);
            return;
        }
        for (double start = lower[input]; start <= upper[input]; ) {
            double begin = start;
            from[input] = start;
            to[input] = integer[input]
                    ? start
                    : Arrays.stream(THRESHOLDS)
                            .map(threshold -> unit * threshold)
                            .filter(threshold -> threshold >= begin && threshold < upper[input])
                            .findFirst()
                            .orElse(upper[input]);
            list(input + 1, from, to, points);
            start = integer[input] ? start + 1 : Math.nextUp(to[input]);
        }
    }

    private void addCorners(double[] from, double[] to, List<double[]> points) {
        for (int corner = 0; corner < 1 << inputs; corner++) {
            double[] x = new double[inputs];
            double excess = -budget;
            for (int i = 0; i < inputs; i++) {
                x[i] = ((corner >> i) & 1) == 0 ? from[i] : to[i];
                excess += weights[i] * x[i];
            }
            if (excess <= 0) {
                points.add(x);
            }
            for (int i = 0; i < inputs; i++) {
                double[] onTheRow = x.clone();
                onTheRow[i] -= excess / weights[i];
                if (from[i] <= onTheRow[i] && onTheRow[i] <= to[i]) {
                    points.add(onTheRow);
                }
            }
        }
    }

    private Solution solution(double[] x) {
        double[] values = new double[2 * inputs + 2];
        for (int i = 0; i < inputs; i++) {
            values[2 * i] = x[i];
            values[2 * i + 1] = Math.abs(x[i] - START * unit);
        }
        values[2 * inputs] = gain.evaluate(x)[0];
        values[2 * inputs + 1] = other.evaluate(x)[0];
        return Solution.of(model, values);
    }
}
