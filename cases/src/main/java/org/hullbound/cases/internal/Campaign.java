package org.hullbound.cases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/** Generates the campaign family: one response model, applied to each of many customers who share a budget. */
public final class Campaign {
    private static final Interval RANGE = new Interval(0, 1);

    /** Enough to win over about a third of the customers. */
    private static final double BUDGET_PER_CUSTOMER = 0.15;

    private Campaign() {}

    /** The chance of a sale, from the spending on each channel and the customer's reluctance. It is neither convex nor concave. */
    public static Recipe recipe(int channels) {
        return new Recipe(
                "campaign_" + channels,
                () -> {
                    SplittableRandom random = new SplittableRandom(channels);
                    double[] weights = random.doubles(channels, 0.5, 1.5).toArray();
                    return Draws.samples(3000, channels + 1, RANGE, inputs -> chance(weights, inputs), random);
                },
                Recipes.options(Shape.GENERAL, 2, 10).withEpochs(150));
    }

    /** Each channel has diminishing returns, and the sale follows an S-curve in their sum. */
    private static double chance(double[] weights, double[] inputs) {
        double appeal = 0;
        for (int c = 0; c < weights.length; c++) {
            appeal += weights[c] * inputs[c] * (2 - inputs[c]);
        }
        double resistance = 0.3 + 0.7 * inputs[weights.length];
        return 1 / (1 + StrictMath.exp(8 * (resistance - appeal / Math.sqrt(weights.length))));
    }

    public static Model model(int customers, Network response) {
        int channels = response.inputCount() - 1;
        SplittableRandom random = new SplittableRandom(channels);
        ModelBuilder builder = Model.builder("campaign");
        LinearExpr.Builder revenue = LinearExpr.builder();
        List<Variable> spending = new ArrayList<>();
        for (int k = 0; k < customers; k++) {
            List<Variable> inputs =
                    new ArrayList<>(builder.continuous("spend_" + k, channels, RANGE.lower(), RANGE.upper()));
            spending.addAll(inputs);
            inputs.add(builder.constant("reluctance_" + k, Draws.between(RANGE.lower(), RANGE.upper(), random)));
            revenue.add(
                    Draws.between(0.8, 1.2, random),
                    builder.addSurrogate("sale_" + k, response, inputs).output(0));
        }
        builder.require(
                "budget",
                LinearExpr.sum(spending).atMost(Draws.rounded(BUDGET_PER_CUSTOMER * customers * Math.sqrt(channels))));
        return builder.maximize(revenue.build()).build();
    }
}
