package org.hullbound.cases.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/** Generates the plants family: which plants to open and what each makes, where costs show economies of scale. */
public final class Plants {
    public static final int TECHNOLOGIES = 3;

    private static final int PRODUCTS = 3;
    private static final double CAPACITY = 4;
    private static final double COST_PER_DISTANCE = 3;

    private Plants() {}

    /** The cost of making the three products: a root of each amount, and a root of their weighted total. */
    public static Recipe recipe(int technology) {
        return new Recipe(
                "plant_" + (technology + 1),
                () -> {
                    SplittableRandom random = new SplittableRandom(technology);
                    double[] weights = random.doubles(2 * PRODUCTS, 0.5, 1.5).toArray();
                    return Draws.samples(
                            2000, PRODUCTS, new Interval(0, CAPACITY), amounts -> cost(weights, amounts), random);
                },
                Recipes.options(Shape.CONCAVE, 2, 32).withEpochs(150));
    }

    private static double cost(double[] weights, double[] amounts) {
        double own = 0;
        double total = 0;
        for (int p = 0; p < PRODUCTS; p++) {
            own += weights[p] * root(amounts[p]);
            total += weights[PRODUCTS + p] * amounts[p];
        }
        return own + 2.5 * root(total);
    }

    /** A square root with a finite slope at 0. */
    private static double root(double amount) {
        return Math.sqrt(amount + 0.09) - 0.3;
    }

    public static Model model(int plants, int customers, List<Network> costs) {
        SplittableRandom random = new SplittableRandom(1009L * plants + customers);
        List<double[]> towns = Stream.generate(() -> random.doubles(2).toArray())
                .limit(customers)
                .toList();
        ModelBuilder builder = Model.builder("plants");
        LinearExpr.Builder total = LinearExpr.builder();
        LinearExpr.Builder[][] received = new LinearExpr.Builder[customers][PRODUCTS];
        Arrays.stream(received).forEach(customer -> Arrays.setAll(customer, p -> LinearExpr.builder()));
        for (int k = 0; k < plants; k++) {
            double[] site = random.doubles(2).toArray();
            Variable open = builder.binary("open_" + k);
            List<Variable> made = builder.continuous("make_" + k, PRODUCTS, 0, CAPACITY);
            total.add(Draws.between(0.2, 0.8, random), open);
            total.add(
                    1,
                    builder.addSurrogate("cost_" + k, costs.get(k % costs.size()), made)
                            .output(0));
            for (int p = 0; p < PRODUCTS; p++) {
                List<Variable> shipped = builder.continuous("ship_" + k + "_" + p, customers, 0, POSITIVE_INFINITY);
                builder.require("capacity_" + k + "_" + p, made.get(p).atMost(open.times(CAPACITY)));
                builder.require("output_" + k + "_" + p, LinearExpr.sum(shipped).equalTo(made.get(p)));
                for (int t = 0; t < customers; t++) {
                    double distance = StrictMath.hypot(site[0] - towns.get(t)[0], site[1] - towns.get(t)[1]);
                    total.add(Draws.rounded(COST_PER_DISTANCE * distance), shipped.get(t));
                    received[t][p].add(1, shipped.get(t));
                }
            }
        }
        // With many customers to a plant, needs shrink so that the plants can always meet them.
        double largestNeed = Math.min(1, 0.99 * CAPACITY * plants / customers);
        for (int t = 0; t < customers; t++) {
            for (int p = 0; p < PRODUCTS; p++) {
                builder.require(
                        "need_" + t + "_" + p,
                        received[t][p].build().equalTo(largestNeed * Draws.between(0.2, 1, random)));
            }
        }
        return builder.minimize(total.build()).build();
    }
}
