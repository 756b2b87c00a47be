package org.hullbound.cases.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.network.Layer;
import org.hullbound.api.network.Link;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.formats.Networks;

/** Makes the bundled networks again. Its arguments are the folder of public data and the folder to write. */
public final class BundleMaker {
    private static final MathContext DIGITS = new MathContext(7);

    private BundleMaker() {}

    public static void main(String[] arguments) {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("Give the folder of public data, then the folder to write.");
        }
        Optional<Path> data = Optional.of(Path.of(arguments[0]));
        List<Recipe> recipes = new ArrayList<>(List.of(Recipes.riser(data), Recipes.wine(data)));
        IntStream.rangeClosed(1, OilField.WELLS).forEach(well -> recipes.add(Recipes.well(data, well)));
        recipes.add(Recipes.food(Optional.empty(), 2, 10));
        recipes.add(Recipes.food(Optional.empty(), 2, 50));
        for (Recipe recipe : recipes) {
            for (SurrogateKind kind : SurrogateKind.values()) {
                Network network = recipe.train(recipe.table().get(), kind).network();
                Networks.write(rounded(network), Path.of(arguments[1], recipe.bundleName(kind)));
            }
        }
    }

    /** Rounding halves the files, and keeps every sign. */
    private static Network rounded(Network network) {
        NetworkBuilder builder = Network.builder(network.inputCount());
        for (Layer layer : network.layers()) {
            builder.leaky(
                    rounded(IntStream.range(0, layer.size())
                            .mapToDouble(layer::bias)
                            .toArray()),
                    IntStream.range(0, layer.size()).mapToDouble(layer::slope).toArray());
            for (Link link : layer.links()) {
                double[][] weights = Arrays.stream(link.weights().toArray())
                        .map(BundleMaker::rounded)
                        .toArray(double[][]::new);
                if (link.source() == Link.INPUT) {
                    builder.fromInput(weights);
                } else {
                    builder.fromLayer(link.source(), weights);
                }
            }
        }
        return builder.inputNames(network.inputNames())
                .outputNames(network.outputNames())
                .domain(network.domain())
                .build();
    }

    private static double[] rounded(double[] values) {
        return Arrays.stream(values)
                .map(value -> BigDecimal.valueOf(value).round(DIGITS).doubleValue())
                .toArray();
    }
}
