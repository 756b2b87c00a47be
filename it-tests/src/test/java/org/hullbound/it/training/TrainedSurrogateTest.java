package org.hullbound.it.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.hullbound.api.data.Table;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.hullbound.training.Trainer;
import org.hullbound.training.TrainingOptions;
import org.junit.jupiter.api.Test;

/** From a table to a solved problem. */
class TrainedSurrogateTest {
    private static final TrainingOptions SMALL = TrainingOptions.defaults().withHidden(List.of(16, 16));

    @Test
    void aPartiallyConvexNetworkIsSolvedAsAConvexOne() {
        Table table =
                samples((x, weather) -> (x - Math.sin(3 * weather)) * (x - Math.sin(3 * weather)), (x, y) -> true);
        Network cost =
                new Trainer(SMALL.withContext(List.of("y"))).train(table, "z").network();
        ModelBuilder builder = Model.builder("today");
        Variable x = builder.continuous("x", -1, 1);
        builder.minimize(builder.addSurrogate("cost", cost, List.of(x, builder.constant("weather", 0.2)))
                .output(0));

        SolveResult result = Hullbound.create().solve(builder.build());

        assertThat(cost.shape()).isEqualTo(Shape.GENERAL);
        assertThat(result.route().method()).isEqualTo(Method.EPIGRAPH);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().value(x)).isCloseTo(Math.sin(0.6), within(0.25));
    }

    @Test
    void aTrustRegionKeepsTheAnswerWhereTheDataIs() {
        Table triangle = samples((x, y) -> x + y, (x, y) -> x + y < 0);
        Network gain =
                new Trainer(SMALL.withShape(Shape.CONCAVE)).train(triangle, "z").network();
        ModelBuilder builder = Model.builder("gain");
        Surrogate surrogate = builder.addSurrogate("gain", gain, builder.continuous("x", 2, -1, 1));
        Model free = builder.maximize(surrogate.output(0)).build();
        Model trusted = builder.keepWithinHull(
                        surrogate, triangle.select(gain.inputNames()).rows())
                .build();

        assertThat(Hullbound.create().solve(free).objective().orElseThrow()).isGreaterThan(0.5);
        assertThat(Hullbound.create().solve(trusted).objective().orElseThrow()).isCloseTo(0, within(0.02));
    }

    private static Table samples(DoubleBinaryOperator function, BiPredicate<Double, Double> kept) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> rows = Stream.generate(() -> random.doubles(2, -1, 1).toArray())
                .filter(point -> kept.test(point[0], point[1]))
                .limit(500)
                .map(point -> new double[] {point[0], point[1], function.applyAsDouble(point[0], point[1])})
                .toList();
        return Table.of(List.of("x", "y", "z"), rows);
    }
}
