package org.hullbound.api.network;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, CONVEX", "-1, -1, 1, CONCAVE", "0, 0, 1, AFFINE", "1, -1, 1, GENERAL",
        "1, 1, 0, CONVEX", "1, 1, 0.1, CONVEX", "-1, -1, 0, GENERAL", "1, 1, -1, GENERAL",
        "0, 0, -1, CONVEX", "-1, -1, 2, CONCAVE", "1, 1, 2, GENERAL"
    })
    void followsFromSignsAndSlopes(double first, double second, double slope, Shape shape) {
        Network network = twoKinks()
                .leaky(new double[] {0}, new double[] {slope})
                .fromPrevious(new double[][] {{first, second}})
                .fromInput(new double[][] {{-3}})
                .build();
        assertThat(network.shape()).isEqualTo(shape);
        assertThat(network.spoilingWeight(0).isPresent()).isEqualTo(shape == Shape.GENERAL);
    }

    @Test
    void eachOutputHasItsOwn() {
        Network network = twoKinks()
                .identity(0, 0)
                .fromPrevious(new double[][] {{1, 1}, {-1, 0}})
                .build();
        assertThat(List.of(network.shape(0), network.shape(1), network.shape()))
                .containsExactly(Shape.CONVEX, Shape.CONCAVE, Shape.GENERAL);
    }

    @Test
    void theSpoilingWeightIsTheFirstCauseAndNotALaterLayer() {
        Network network = twoKinks()
                .relu(0, 0)
                .fromPrevious(new double[][] {{1, 1}, {1, -0.5}})
                .identity(0)
                .fromPrevious(new double[][] {{1, 1}})
                .build();
        assertThat(network.spoilingWeight(0).map(SpoilingWeight::describe)).contains("layers[1].weights[1][1] = -0.5");
    }

    @Test
    void inAMostlyConcaveOutputThePositiveWeightIsBlamed() {
        Network network = twoKinks()
                .relu(0)
                .fromPrevious(new double[][] {{1, 1}})
                .identity(0)
                .fromPrevious(new double[][] {{-1}})
                .fromLayer(0, new double[][] {{-1, 2}})
                .build();
        assertThat(network.spoilingWeight(0).map(SpoilingWeight::describe))
                .contains("the weight [0][1] = 2.0 from layers[0] into layers[2]");
    }

    @Test
    void aClaimedShapeHoldsAlongRandomChords() {
        Random random = new Random(1);
        double[] slopes = {0, 0, 0.3, 1, 1, 2, -1};
        Set<Shape> seen = EnumSet.noneOf(Shape.class);
        for (int trial = 0; trial < 2000; trial++) {
            NetworkBuilder builder = twoKinks();
            for (int k = 0; k < 2; k++) {
                builder.leaky(
                                random.doubles(2, -1, 1).toArray(),
                                random.ints(2, 0, slopes.length)
                                        .mapToDouble(s -> slopes[s])
                                        .toArray())
                        .fromPrevious(new double[][] {
                            random.ints(2, -1, 2).asDoubleStream().toArray(),
                            random.ints(2, -1, 2).asDoubleStream().toArray()
                        });
            }
            Network network = builder.build();
            double[] ends = random.doubles(2, -3, 3).toArray();
            double sag = network.evaluate(ends[0])[0]
                    + network.evaluate(ends[1])[0]
                    - 2 * network.evaluate((ends[0] + ends[1]) / 2)[0];
            Shape shape = network.shape(0);
            seen.add(shape);
            assertThat(sag)
                    .as("trial %d", trial)
                    .isBetween(
                            shape.isConvex() ? -1e-12 : NEGATIVE_INFINITY,
                            shape.isConcave() ? 1e-12 : POSITIVE_INFINITY);
        }
        assertThat(seen).containsExactly(Shape.values());
    }

    private static NetworkBuilder twoKinks() {
        return Network.builder(1).relu(0, 1).fromInput(new double[][] {{1}, {-1}});
    }
}
