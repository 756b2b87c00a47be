package org.hullbound.it.exactness;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/**
 * Enough small blocks to be decomposed. They may be equal, nearly tied, on or off, or without any point, and are joined
 * by budgets of every kind, by a smallest output, or by nothing.
 */
final class BlockProblem {
    private final Random random;
    private final ModelBuilder model = Model.builder("blocks");
    private final LinearExpr.Builder objective = LinearExpr.builder();
    private final List<Variable> outputs = new ArrayList<>();

    /** For each budget, its sum, and its value at some inputs that the blocks allow. */
    private final List<LinearExpr.Builder> sums;

    private final double[] levels;

    private BlockProblem(Random random) {
        this.random = random;
        this.levels = new double[List.of(0, 1, 1, 1, 1, 2, 2, 3).get(random.nextInt(8))];
        this.sums = Stream.generate(LinearExpr::builder).limit(levels.length).toList();
    }

    static Model of(Random random) {
        return new BlockProblem(random).build();
    }

    private Model build() {
        int inputs = 1 + random.nextInt(2);
        int blocks = inputs == 1 ? 4 + random.nextInt(2) : 4;
        Network network = RandomNetworks.of(random, Shape.GENERAL, inputs + 1, 1, 2);
        long design = random.nextLong();
        int contexts = random.nextBoolean() ? blocks : 1 + random.nextInt(2);
        for (int k = 0; k < blocks; k++) {
            addBlock("b" + k, network, 0.1 * (k % contexts), new Random(design));
        }
        for (int i = 0; i < levels.length; i++) {
            addBudget("budget" + i, sums.get(i), levels[i]);
        }
        if (levels.length == 0 && random.nextBoolean()) {
            Variable least = model.free("least");
            outputs.forEach(output -> model.require("least." + output.name(), least.atMost(output)));
            objective.add(-blocks, least);
        }
        if (random.nextInt(12) == 0) {
            // Often more than the block can reach, which only a search shows.
            model.restrict(
                    outputs.get(0),
                    network.evaluate(new double[inputs + 1])[0] + random.nextDouble(),
                    POSITIVE_INFINITY);
        }
        Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        return model.objective(sense, objective.add(random.nextInt(3)).build().times(sense.sign()))
                .build();
    }

    /** All blocks follow one design, so those with the same context are equal. */
    private void addBlock(String name, Network network, double context, Random design) {
        int free = network.inputCount() - 1;
        boolean whole = free == 1 && design.nextInt(6) == 0;
        List<Variable> inputs = new ArrayList<>(
                whole ? List.of(model.integer(name + "x", -1, 1)) : model.continuous(name + "x", free, -2, 2));
        inputs.add(model.continuous(name + "context", context, context));
        Variable output = model.addSurrogate(name, network, inputs).output(0);
        outputs.add(output);
        objective.add(design.nextBoolean() ? 1 : -1, output).add(0.25 * design.nextInt(3), inputs.get(0));
        double[] sample = random.doubles(free + 1, -1, 1)
                .map(x -> whole ? Math.rint(x) : x)
                .toArray();
        sample[free] = context;
        Variable spent = inputs.get(0);
        switch (design.nextInt(6)) {
            case 0 -> {
                spent = model.free(name + "spent");
                model.require(name + "tie", spent.equalTo(inputs.get(0).times(2)));
            }
            case 1 -> {
                Variable on = model.binary(name + "on");
                model.require(name + "switch", inputs.get(0).atMost(on.times(3).minus(1)));
                objective.add(design.nextDouble(), on);
            }
            case 2 -> model.require(name + "cap", output.plus(inputs.get(0)).atMost(design.nextGaussian() + 1));
            default -> {}
        }
        for (int i = 0; i < levels.length; i++) {
            double weight = design.nextInt(3) == 0 ? design.nextGaussian() : 1;
            if (i == 1 || design.nextInt(5) == 0) {
                sums.get(i).add(weight, output);
                levels[i] += weight * network.evaluate(sample)[0];
            } else {
                sums.get(i).add(weight, spent);
                levels[i] += weight * sample[0];
            }
            if (free > 1 && design.nextBoolean()) {
                sums.get(i).add(1, inputs.get(1));
                levels[i] += sample[1];
            }
        }
    }

    private void addBudget(String name, LinearExpr.Builder sum, double level) {
        double side = level + (random.nextInt(4) == 0 ? 4 * random.nextGaussian() : 0);
        if (random.nextInt(6) == 0) {
            Variable bought = random.nextBoolean()
                    ? model.integer(name + "bought", 0, 2)
                    : model.continuous(name + "bought", 0, POSITIVE_INFINITY);
            sum.add(-1, bought);
            objective.add(random.nextDouble(), bought);
        }
        LinearExpr total = sum.build();
        model.require(
                name,
                switch (random.nextInt(5)) {
                    case 0 -> total.atMost(side);
                    case 1 -> total.atLeast(side);
                    case 2 -> total.between(side, side + 0.5);
                    default -> total.equalTo(side);
                });
    }
}
