package org.hullbound.cases.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Network;
import org.hullbound.cases.wine.Grower;

/** Generates the wine case's suppliers, which the paper does not list. Stock and prices are always synthetic. */
public final class Growers {
    /** A plain red wine, from fixed acidity to alcohol, and how much such wines vary. */
    private static final double[] USUAL = {8.1, 0.59, 0.24, 2.5, 0.09, 16, 54, 0.997, 3.3, 0.62, 9.9};

    private static final double[] VARIATION = {1.5, 0.17, 0.18, 0.8, 0.02, 8, 25, 0.0015, 0.15, 0.14, 0.75};
    private static final double BEST_PLAIN_RATING = 5;
    private static final double NOISE_SHARE_OF_RANGE = 0.005;
    private static final double QUALITY_MARGIN = 0.05;

    private Growers() {}

    public static List<Grower> synthetic(Network quality, int count) {
        SplittableRandom random = new SplittableRandom(5L * count);
        return Stream.generate(() -> grower(i -> USUAL[i] + VARIATION[i] * Draws.bell(random), quality, random))
                .limit(count)
                .toList();
    }

    /** Wines rated 5 or less, with a little noise. The table's last column is the rating. */
    public static List<Grower> drawnFrom(Table wines, Network quality, int count) {
        List<double[]> plain = wines.rows().stream()
                .filter(row -> row[row.length - 1] <= BEST_PLAIN_RATING)
                .toList();
        if (plain.isEmpty()) {
            throw new InvalidInputException(
                    "No wine in the data is rated 5 or less, so there are none to draw suppliers from.",
                    "Use the red wine data that docs/cases.md names.");
        }
        SplittableRandom random = new SplittableRandom(count);
        List<Grower> growers = new ArrayList<>();
        while (growers.size() < count) {
            double[] wine = plain.get(random.nextInt(plain.size()));
            IntToDoubleFunction range = i ->
                    quality.domain().get(i).upper() - quality.domain().get(i).lower();
            growers.add(grower(
                    i -> wine[i] + NOISE_SHARE_OF_RANGE * range.applyAsDouble(i) * Draws.bell(random),
                    quality,
                    random));
        }
        return growers;
    }

    /**
     * A little above the quality of all the stock mixed, and of the cheapest stock mixed, so that the network matters.
     * It is no higher than a mix of the best stock reaches under either network, so that both have a solution wherever
     * there is stock enough.
     */
    public static double threshold(int blends, List<Grower> growers, Network convex, Network ordinary) {
        List<Grower> byPrice = growers.stream()
                .sorted(Comparator.comparingDouble(Grower::price))
                .toList();
        double easy = Math.max(qualityOfMix(growers, POSITIVE_INFINITY, convex), qualityOfMix(byPrice, blends, convex));
        double reachable = Math.min(qualityOfBest(growers, blends, convex), qualityOfBest(growers, blends, ordinary));
        return Math.floor(1e4 * Math.min(easy + QUALITY_MARGIN, reachable)) / 1e4;
    }

    private static double qualityOfBest(List<Grower> growers, double amount, Network quality) {
        Comparator<Grower> bestFirst = Comparator.comparingDouble(grower -> -qualityOfMix(List.of(grower), 1, quality));
        return qualityOfMix(growers.stream().sorted(bestFirst).toList(), amount, quality);
    }

    /** Takes the growers' stock in their order, up to an amount. */
    private static double qualityOfMix(List<Grower> growers, double amount, Network quality) {
        double[] sum = new double[quality.inputCount()];
        double taken = 0;
        for (Grower grower : growers) {
            double share = Math.min(grower.stock(), amount - taken);
            Arrays.setAll(sum, i -> sum[i] + share * grower.features().get(i));
            taken += share;
        }
        double total = taken;
        return quality.evaluate(
                        Arrays.stream(sum).map(feature -> feature / total).toArray())[0];
    }

    private static Grower grower(IntToDoubleFunction feature, Network quality, SplittableRandom random) {
        List<Double> features = IntStream.range(0, quality.inputCount())
                .mapToObj(i -> Draws.clamp(
                        Draws.rounded(feature.applyAsDouble(i)),
                        quality.domain().get(i)))
                .toList();
        return new Grower(features, Draws.between(0.25, 0.35, random), Draws.between(1, 2, random));
    }
}
