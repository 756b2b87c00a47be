package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Linear;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;

/** Builds one small problem of a shape that users bring, on {@link RuggedNetwork}s, so that a search has to branch. */
final class RuggedProblem {
    private static final int SAMPLES = 60;

    private final Random random;
    private final ModelBuilder model = Model.builder("rugged");
    private int names;

    RuggedProblem(Random random) {
        this.random = random;
    }

    /** A deep network of few inputs, under a box and a few rows. */
    Model deep() {
        List<Variable> x = box(2 + random.nextInt(3) / 2);
        List<Variable> y = add(deepNetwork(cube(x.size()), 1 + random.nextInt(2)), x);
        cutCorners(x);
        if (y.size() > 1) {
            model.require(name(), y.get(1).atMost(random.nextDouble()));
        }
        return optimise(y.get(0));
    }

    /** As in verification: can one output pass a level, which is near its greatest, while it leads the other? */
    Model feasibility() {
        List<Variable> x = box(2 + random.nextInt(3) / 2);
        Network network = deepNetwork(cube(x.size()), 2);
        List<Variable> y = add(network, x);
        double highest = Stream.generate(() -> network.evaluate(inCube(x.size())))
                .limit(400)
                .mapToDouble(values -> Math.min(values[0], values[0] - values[1]))
                .max()
                .orElseThrow();
        double level = highest * random.nextDouble(1, 1.5);
        model.require(name(), y.get(0).atLeast(level));
        return model.require(name(), y.get(0).minus(y.get(1)).atLeast(level)).build();
    }

    /** A state that one network passes to the next, which also reads a control of its own. */
    Model chained() {
        List<Variable> x = box(2);
        List<double[]> samples = cube(2);
        Network first = new RuggedNetwork(random, samples).hidden(6, 4).outputs(1);
        Variable state = add(first, x).get(0);
        Variable control = random.nextBoolean() ? x.get(1) : box(1).get(0);
        List<double[]> states = samples.stream()
                .map(sample -> new double[] {first.evaluate(sample)[0], sample[1]})
                .toList();
        Network second = new RuggedNetwork(random, states).hidden(6, 4).outputs(1);
        cutCorners(x);
        return optimise(add(second, List.of(state, control)).get(0));
    }

    /** Many inputs within an l1 distance of a centre, as for an adversarial example. */
    Model l1Ball() {
        List<Variable> x = box(7 + random.nextInt(3));
        double[] centre = random.doubles(x.size(), -0.5, 0.5).toArray();
        double radius = random.nextDouble(1, 2);
        List<Variable> distances = model.continuous(name(), x.size(), 0, Double.POSITIVE_INFINITY);
        for (int i = 0; i < x.size(); i++) {
            model.require(name(), x.get(i).minus(distances.get(i)).atMost(centre[i]));
            model.require(name(), x.get(i).plus(distances.get(i)).atLeast(centre[i]));
        }
        model.require(name(), LinearExpr.sum(distances).atMost(radius));
        List<double[]> samples = samples(() -> {
            double[] point = inSimplex(x.size());
            Arrays.setAll(point, i -> centre[i] + (random.nextBoolean() ? radius : -radius) * point[i]);
            return point;
        });
        return optimise(add(wideNetwork(samples), x).get(0));
    }

    /** Many inputs that are shares of a whole, each with a cap. */
    Model simplex() {
        List<Variable> x = model.continuous(name(), 7 + random.nextInt(4), 0, random.nextBoolean() ? 1 : 0.4);
        LinearExpr total = LinearExpr.sum(x);
        model.require(name(), random.nextInt(3) > 0 ? total.equalTo(1) : total.atMost(1));
        return optimise(add(wideNetwork(samples(() -> inSimplex(x.size()))), x).get(0));
    }

    /** Networks on the same inputs, whose first layers repeat neurons as they are, scaled or negated. */
    Model sharedInputs() {
        List<Variable> x = box(2);
        List<double[]> samples = cube(2);
        List<double[]> pool = Stream.generate(new RuggedNetwork(random, samples)::neuron)
                .limit(6)
                .toList();
        List<Variable> outputs = new ArrayList<>();
        Network network = drawnFrom(pool, samples);
        for (int copy = 2 + random.nextInt(2); copy > 0; copy--) {
            outputs.addAll(add(network, x));
            network = copy == 3 && random.nextBoolean() ? network : drawnFrom(pool, samples);
        }
        cutCorners(x);
        return optimise(weighted(outputs));
    }

    /** A few binary and integer inputs, perhaps one-hot, and sometimes one that is continuous. */
    Model discrete() {
        List<Variable> x = new ArrayList<>(model.binary(name(), 3 + random.nextInt(2)));
        if (random.nextInt(3) == 0) {
            model.require(name(), LinearExpr.sum(x).equalTo(1));
        }
        int binaries = x.size();
        x.add(model.integer(name(), -1, 1 + random.nextInt(2)));
        x.add(random.nextInt(3) == 0 ? box(1).get(0) : model.integer(name(), -1, 1));
        List<double[]> samples = samples(() -> IntStream.range(0, x.size())
                .mapToDouble(i -> i < binaries ? random.nextInt(2) : random.nextInt(3) - 1)
                .toArray());
        cutCorners(x);
        return optimise(
                add(new RuggedNetwork(random, samples).mirrored(7).hidden(6).outputs(1), x)
                        .get(0));
    }

    /** Copies of one network under a budget, which may be an equation. Blocks may be equal, or have no point. */
    Model coupledCopies() {
        int inputs = 1 + random.nextInt(2);
        RuggedNetwork layers = new RuggedNetwork(random, cube(inputs + 1));
        Network network = (inputs == 1 ? layers.mirrored(4).hidden(4) : layers.mirrored(4)).outputs(1);
        boolean equal = random.nextBoolean();
        List<Variable> spent = new ArrayList<>();
        List<Variable> gains = new ArrayList<>();
        for (int copy = 0; copy < 3; copy++) {
            List<Variable> x = new ArrayList<>(box(inputs));
            spent.addAll(x);
            x.add(model.constant(name(), equal ? 0.25 : random.nextDouble(-1, 1)));
            gains.addAll(add(network, x));
        }
        LinearExpr total = LinearExpr.sum(spent);
        double budget = random.nextDouble(-1.5, 1.5);
        model.require(name(), random.nextInt(4) > 0 ? total.equalTo(budget) : total.atMost(budget - 1));
        if (random.nextInt(4) == 0) {
            model.require(name(), gains.get(0).atLeast(random.nextDouble(3)));
        }
        return optimise(LinearExpr.sum(gains));
    }

    private Network deepNetwork(List<double[]> samples, int outputs) {
        int[] widths = samples.get(0).length == 2 ? new int[] {6, 5, 4} : new int[] {6, 4, 2};
        return new RuggedNetwork(random, samples).hidden(widths).outputs(outputs);
    }

    private Network wideNetwork(List<double[]> samples) {
        return new RuggedNetwork(random, samples).mirrored(5).hidden(4).outputs(1);
    }

    private Network drawnFrom(List<double[]> pool, List<double[]> samples) {
        List<double[]> neurons = new ArrayList<>();
        for (int j = 0; j < 6; j++) {
            double factor = List.of(1.0, 1.0, 2.0, -1.0).get(random.nextInt(4));
            neurons.add(RuggedNetwork.times(pool.get(random.nextInt(pool.size())), factor));
        }
        return new RuggedNetwork(random, samples).layer(neurons).hidden(3).outputs(1);
    }

    /** Up to two rows that leave the origin feasible. */
    private void cutCorners(List<Variable> x) {
        for (int rows = random.nextInt(3); rows > 0; rows--) {
            model.require(name(), weighted(x).atMost(random.nextDouble(0.5, 1.5)));
        }
    }

    private LinearExpr weighted(List<Variable> terms) {
        return LinearExpr.weightedSum(random.doubles(terms.size(), -1, 1).toArray(), terms);
    }

    private Model optimise(Linear objective) {
        return model.objective(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, objective)
                .build();
    }

    private List<Variable> add(Network network, List<Variable> inputs) {
        return model.addSurrogate(name(), network, inputs).outputs();
    }

    private List<Variable> box(int count) {
        return model.continuous(name(), count, -1, 1);
    }

    private List<double[]> cube(int inputs) {
        return samples(() -> inCube(inputs));
    }

    private double[] inCube(int inputs) {
        return random.doubles(inputs, -1, 1).toArray();
    }

    private double[] inSimplex(int inputs) {
        double[] sizes =
                DoubleStream.generate(random::nextExponential).limit(inputs).toArray();
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / total).toArray();
    }

    private static List<double[]> samples(Supplier<double[]> point) {
        return Stream.generate(point).limit(SAMPLES).toList();
    }

    private String name() {
        return "n" + names++;
    }
}
