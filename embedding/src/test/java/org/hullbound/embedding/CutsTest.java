package org.hullbound.embedding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.network.Network;
import org.hullbound.embedding.internal.analysis.Simplifier;
import org.hullbound.embedding.internal.encoder.CurveEncoder;
import org.hullbound.embedding.internal.encoder.FacetEncoder;
import org.hullbound.embedding.internal.encoder.LinearBoundEncoder;
import org.hullbound.embedding.internal.encoder.TangentEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No cut or bound may lose a point of the graph, however the box shrinks. */
class CutsTest {
    static Stream<Arguments> encoders() {
        return Stream.of(
                Arguments.of(new TangentEncoder(), true, 3),
                Arguments.of(new FacetEncoder(), true, 1),
                Arguments.of(new FacetEncoder(), true, 4),
                Arguments.of(new FacetEncoder(), true, 14),
                Arguments.of(new LinearBoundEncoder(), false, 3),
                Arguments.of(new LinearBoundEncoder(), true, 40),
                Arguments.of(new CurveEncoder(), false, 1));
    }

    @ParameterizedTest
    @MethodSource("encoders")
    void cutsAndBoundsKeepTheGraph(SurrogateEncoder encoder, boolean convex, int inputs) {
        Random random = new Random(inputs);
        int cutCount = 0;
        for (int trial = 0; trial < 12; trial++) {
            Site site = Samples.site(random, convex, inputs, 8);
            Formulation box = Samples.box(site);
            Encoding encoding = encoder.encode(site, box);
            for (int depth = 0; depth < 6; depth++) {
                List<double[]> graph = Stream.generate(() -> Samples.onGraph(random, site, box))
                        .limit(300)
                        .toList();
                if (depth == 2) {
                    box.restrict(inputs, graph.get(0)[inputs], POSITIVE_INFINITY);
                }
                List<double[]> feasible =
                        graph.stream().filter(point -> isInside(point, box, 0)).toList();
                List<Row> cuts = new ArrayList<>();
                for (double[] near : graph.subList(0, 10)) {
                    double[] off = near.clone();
                    off[inputs] += 20 * random.nextGaussian();
                    encoding.separate(box, off, cuts::add);
                }
                encoding.propagate(box);
                assertThat(feasible)
                        .allMatch(point -> isInside(point, box, 1e-9)
                                && cuts.stream().allMatch(cut -> cut.violation(point) < 1e-9));
                cutCount += cuts.size();
                int input = random.nextInt(inputs);
                box.restrict(
                        input,
                        random.nextBoolean() ? box.middle(input) : NEGATIVE_INFINITY,
                        box.upper(input) - 0.1 * box.width(input));
            }
        }
        assertThat(cutCount).isGreaterThan(100);
    }

    /** On [0, 1], {@code relu(4 x - 3) >= 0.5} needs x to be 0.875. The envelope {@code y <= x} alone allows 0.5. */
    @Test
    void aFloorOnTheOutputCutsDeeperThanTheEnvelope() {
        Site site = new Site(
                "f", Network.builder(1).relu(-3).fromInput(new double[][] {{4}}).build(), new int[] {0}, new int[] {1});
        Formulation box = Samples.box(site);
        box.restrict(0, 0, 1);

        box.restrict(1, 0.5, 1);
        List<Row> cuts = new ArrayList<>();
        new FacetEncoder().encode(site, box).separate(box, new double[] {0.7, 0.5}, cuts::add);
        assertThat(cuts).singleElement().satisfies(cut -> {
            assertThat(cut.violation(new double[] {0.7, 0.5})).isPositive();
            assertThat(cut.violation(new double[] {0.875, 0.5})).isNotPositive();
        });
    }

    @Test
    void aSimplifiedNetworkIsTheSameOnItsBox() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            Site site = Samples.site(random, trial % 2 == 0, 3, 10);
            Formulation box = Samples.box(site);
            box.restrict(0, 0.5, 0.5);
            box.restrict(1, 0.2, 0.6);
            Site simple = new Simplifier(() -> {}).simplify(site, box);
            assertThat(simple.inputs()).containsExactly(1, 2);
            assertThat(simple.network().neuronCount()).isLessThan(20);
            for (int k = 0; k < 50; k++) {
                double[] point = Samples.onGraph(random, site, box);
                assertThat(simple.network().evaluate(simple.inputsAt(point))[0]).isCloseTo(point[3], within(1e-12));
            }
        }
    }

    private static boolean isInside(double[] point, Box box, double tolerance) {
        return IntStream.range(0, point.length).allMatch(j -> Math.abs(box.clamp(j, point[j]) - point[j]) <= tolerance);
    }
}
