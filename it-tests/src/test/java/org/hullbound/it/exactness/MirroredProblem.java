package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/** Two or three copies of a network, each with a few variables and rows of its own, under rows that treat them alike. */
final class MirroredProblem {
    private final Random random;
    private final ModelBuilder model = Model.builder("mirrored");
    private final LinearExpr.Builder objective = LinearExpr.builder();

    MirroredProblem(Random random) {
        this.random = random;
    }

    /** Half of them have a flaw: one copy differs in one respect, or the rows allow only a rotation. */
    Model symmetric() {
        int copies = 2 + random.nextInt(2);
        Network network = RandomNetworks.of(random, Shape.GENERAL, 2, 1, copies == 2 ? 4 : 3);
        Variable shared = model.continuous("shared", -1, 1);
        long design = random.nextLong();
        int flaw = random.nextInt(12);
        int odd = random.nextInt(copies);
        List<Variable> firsts = new ArrayList<>();
        List<Variable> outputs = new ArrayList<>();
        for (int k = 0; k < copies; k++) {
            Random same = new Random(design);
            int own = k == odd ? flaw : -1;
            Variable x = model.continuous("x" + k, -2, own == 0 ? 0.5 : 2);
            Variable other = same.nextInt(3) == 0 ? shared : model.continuous("z" + k, -2, 2);
            Variable y = model.addSurrogate("f" + k, network, own == 1 ? List.of(other, x) : List.of(x, other))
                    .output(0);
            objective.add(same.nextGaussian() + (own == 2 ? 0.5 : 0), y).add(0.3 * same.nextGaussian(), x);
            if (same.nextBoolean()) {
                Variable on = model.binary("on" + k);
                model.require("switch" + k, x.atMost(on.times(own == 3 ? 1 : 3).minus(1)));
                objective.add(same.nextDouble(), on);
            }
            model.require("cap" + k, y.plus(other).atMost(same.nextGaussian() + (own == 4 ? 0 : 1)));
            firsts.add(x);
            outputs.add(y);
        }
        // An equation often forces the copies apart, so that the optimum is not its own mirror image.
        model.require("total", LinearExpr.sum(firsts).between(random.nextDouble(-2, 0), 0.1));
        model.require(
                "level", LinearExpr.sum(outputs).atLeast(copies * (network.evaluate(0, 0)[0] - random.nextDouble())));
        for (int k = 0; flaw == 5 && k < copies; k++) {
            model.require(
                    "ring" + k,
                    firsts.get(k).minus(firsts.get((k + 1) % copies)).atMost(1));
        }
        return model.minimize(objective.build()).build();
    }

    /** A weighted count of the copies that reach a level, under a budget. Its total may be a variable of its own. */
    Model counting() {
        Network network = RandomNetworks.of(random, Shape.GENERAL, 2, 1, 3);
        double step = List.of(1.0, 0.1, 2.5, 1.0 / 3, 40.0).get(random.nextInt(5));
        LinearExpr.Builder spent = LinearExpr.builder();
        for (int k = 0; k < 3; k++) {
            List<Variable> inputs = model.continuous("x" + k, 2, -2, 2);
            Variable y = model.addSurrogate("f" + k, network, inputs).output(0);
            Variable count = model.integer("count" + k, 0, 1 + random.nextInt(2));
            double level = network.evaluate(random.doubles(2, -2, 2).toArray())[0];
            model.require(
                    "reach" + k, y.minus(count.times(random.nextDouble(0.2, 1))).atLeast(level - 0.6));
            objective.add(step * (1 + random.nextInt(3)), count);
            inputs.forEach(input -> spent.add(random.nextGaussian(), input));
        }
        model.require("budget", spent.build().atMost(2 * random.nextGaussian() - 1));
        LinearExpr total = objective.add(random.nextGaussian()).build();
        if (random.nextInt(3) == 0) {
            Variable named = model.free("total");
            model.require("sum", named.equalTo(total));
            total = named.times(1);
        }
        return (random.nextBoolean() ? model.maximize(total) : model.minimize(total.times(-1))).build();
    }
}
