package org.hullbound.cases.internal;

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

/** Generates the peak family: a convex function of many inputs, maximised over a random polytope in the cube. */
public final class Peak {
    private static final Interval SIDE = new Interval(-1, 1);
    private static final int DIRECTIONS = 8;

    private Peak() {}

    /** A sum of squares along a few random directions, each off centre so that opposite corners differ. */
    public static Recipe recipe(int inputs) {
        return new Recipe(
                "peak_" + inputs,
                () -> {
                    SplittableRandom random = new SplittableRandom(inputs);
                    List<double[]> directions = Stream.generate(() -> Draws.bells(inputs + 1, random))
                            .limit(DIRECTIONS)
                            .toList();
                    return Draws.samples(3000, inputs, SIDE, point -> height(directions, point), random);
                },
                Recipes.options(Shape.CONVEX, 2, 32).withEpochs(100));
    }

    private static double height(List<double[]> directions, double[] point) {
        double sum = 0;
        for (double[] direction : directions) {
            double along = direction[point.length] / 2;
            for (int i = 0; i < point.length; i++) {
                along += direction[i] * point[i];
            }
            sum += along * along;
        }
        return sum / point.length;
    }

    public static Model model(Network response) {
        int inputs = response.inputCount();
        SplittableRandom random = new SplittableRandom(-inputs);
        ModelBuilder builder = Model.builder("peak");
        List<Variable> point = builder.continuous("x", inputs, SIDE.lower(), SIDE.upper());
        double limit = Draws.rounded(0.35 * Math.sqrt(inputs));
        for (int row = 0; row < inputs; row++) {
            builder.require(
                    "limit_" + row,
                    LinearExpr.weightedSum(Draws.bells(inputs, random), point).atMost(limit));
        }
        return builder.maximize(
                        builder.addSurrogate("response", response, point).output(0))
                .build();
    }
}
