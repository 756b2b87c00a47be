package org.hullbound.cases.internal;

import java.util.ArrayList;
import java.util.Arrays;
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
        SplittableRandom random = new SplittableRandom(count);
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

    /** A little above the quality of a blend of all the stock, so that not just any blend will do. */
    public static double bindingThreshold(List<Grower> growers, Network quality) {
        double stock = growers.stream().mapToDouble(Grower::stock).sum();
        double[] blend = new double[quality.inputCount()];
        Arrays.setAll(
                blend,
                i -> growers.stream()
                                .mapToDouble(g -> g.stock() * g.features().get(i))
                                .sum()
                        / stock);
        return Draws.rounded(quality.evaluate(blend)[0] + QUALITY_MARGIN);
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
