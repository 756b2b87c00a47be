package org.hullbound.cases.wine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;
import org.hullbound.cases.internal.Names;

/**
 * Mixes blends from the growers' stock at the least cost. A blend's features are the weighted mean of its grapes', and a
 * network scores them. That score is convex and held above a threshold, which is its hard side.
 */
public final class WineBlending {
    private final List<Grower> growers;
    private final double leastQuality;
    private final List<List<Variable>> shares = new ArrayList<>();
    private final List<Variable> qualities = new ArrayList<>();
    private final Model model;

    public WineBlending(int blends, List<Grower> growers, Network quality, double leastQuality) {
        if (growers.stream().anyMatch(grower -> grower.features().size() != quality.inputCount())) {
            throw new InvalidInputException(
                    "A grower's features do not fit the quality network.",
                    "Give each grower " + quality.inputCount() + " features, in the order of the network's inputs.");
        }
        this.growers = List.copyOf(growers);
        this.leastQuality = leastQuality;
        ModelBuilder builder = Model.builder("wine");
        for (int blend = 1; blend <= blends; blend++) {
            addBlend(builder, blend, quality);
        }
        for (int g = 0; g < growers.size(); g++) {
            LinearExpr.Builder bought = LinearExpr.builder();
            for (List<Variable> blend : shares) {
                bought.add(1, blend.get(g));
            }
            builder.require(
                    "stock_" + (g + 1), bought.build().atMost(growers.get(g).stock()));
        }
        model = builder.minimize(LinearExpr.sum(shares.stream().map(this::cost).toList()))
                .build();
    }

    private void addBlend(ModelBuilder builder, int blend, Network quality) {
        List<Variable> recipe = IntStream.rangeClosed(1, growers.size())
                .mapToObj(grower -> builder.continuous("share_" + blend + "_" + grower, 0, 1))
                .toList();
        builder.require("whole_" + blend, LinearExpr.sum(recipe).equalTo(1));

        List<Variable> features = new ArrayList<>();
        for (String name : quality.inputNames()) {
            double[] ofGrowers = growers.stream()
                    .mapToDouble(grower -> grower.features().get(features.size()))
                    .toArray();
            Variable feature = builder.free(Names.of(name, String.valueOf(blend)));
            builder.require(
                    "mix_" + feature, LinearExpr.weightedSum(ofGrowers, recipe).equalTo(feature));
            features.add(feature);
        }

        Surrogate score = builder.addSurrogate("quality_" + blend, quality, features);
        builder.keepWithinDomain(score).require("good_" + blend, score.output(0).atLeast(leastQuality));
        shares.add(recipe);
        qualities.add(score.output(0));
    }

    private LinearExpr cost(List<Variable> recipe) {
        return LinearExpr.weightedSum(
                growers.stream().mapToDouble(Grower::price).toArray(), recipe);
    }

    public Model model() {
        return model;
    }

    public List<Grower> growers() {
        return growers;
    }

    public double leastQuality() {
        return leastQuality;
    }

    /** The blends of a solution. */
    public List<Blend> blends(Solution solution) {
        return IntStream.range(0, shares.size())
                .mapToObj(b -> new Blend(
                        shares.get(b).stream().map(solution::value).toList(),
                        solution.value(qualities.get(b)),
                        solution.value(cost(shares.get(b)))))
                .toList();
    }

    /** A blend's recipe, as a share for each grower, with its predicted quality and its cost. */
    public record Blend(List<Double> shares, double quality, double cost) {
        public Blend {
            shares = List.copyOf(shares);
        }
    }
}
