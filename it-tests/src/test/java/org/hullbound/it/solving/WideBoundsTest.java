package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.output;

import java.util.Random;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds that stand in for "no limit" make round-off large, and must not make a bound false. */
class WideBoundsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e10, 1e12, 1e14, 1e19})
    void aKinkFarFromTheEndsOfACurve(double reach) {
        Network vee = Network.builder(1)
                .relu(-0.3, 0.3)
                .fromInput(new double[][] {{1.1}, {-1.1}})
                .identity(0)
                .fromPrevious(new double[][] {{1, 1}})
                .fromInput(new double[][] {{0.7}})
                .build();
        ModelBuilder model = Model.builder("wide");
        Variable cost = model.free("cost");
        model.require("tie", cost.equalTo(output(model, vee, model.continuous("x", -reach, reach))))
                .minimize(cost);
        SolveResult result = SOLVER.solve(model.build(), ONE_THREAD.withNodeLimit(50));
        assertThat(result.bound().orElse(NEGATIVE_INFINITY)).isLessThan(0.7 * 0.3 / 1.1 + 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e14, 1e19})
    void aHugeBigM(double reach) {
        Network hat = Network.builder(1)
                .relu(-0.3, -0.6, -0.9)
                .fromInput(new double[][] {{1.1}, {1.1}, {1.1}})
                .identity(0)
                .fromPrevious(new double[][] {{1, -2, 1}})
                .build();
        SolveResult result =
                SOLVER.solve(curve(Sense.MAXIMIZE, hat, -reach, reach), ONE_THREAD.withMethod(Method.FNN_MIP));
        assertThat(result.bound().orElse(POSITIVE_INFINITY)).isGreaterThan(0.3 - 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e6, 1e9})
    void theRouteForManyIntegers(double reach) {
        for (int seed = 0; seed < 40; seed++) {
            Model narrow = nearAPoint(seed, 10);
            double reached = SOLVER.solve(narrow, ONE_THREAD.withMethod(Method.BRANCH_AND_CUT))
                    .objective()
                    .orElseThrow();
            SolveResult result = SOLVER.solve(nearAPoint(seed, reach), ONE_THREAD);
            assertThat(result.bound().orElse(NEGATIVE_INFINITY))
                    .as("seed %d", seed)
                    .isLessThan(reached + 1e-6);
        }
    }

    /** Only the objective keeps the inputs near the origin, so no bound on them can be derived. */
    private static Model nearAPoint(int seed, double reach) {
        Random random = new Random(seed);
        ModelBuilder model = Model.builder("wide");
        Variable x = model.continuous("x", -reach, reach);
        Variable distance = model.continuous("distance", 0, POSITIVE_INFINITY);
        double centre = random.nextGaussian();
        model.require("right", distance.atLeast(x.minus(centre + 0.5)))
                .require("left", distance.atLeast(x.times(-1).plus(centre - 0.5)));
        model.binary("idle", 200);
        Network network = Network.builder(1)
                .relu(random.doubles(2, -0.5, 0.5).toArray())
                .fromInput(matrix(random, 2, 1))
                .relu(random.doubles(2, -0.5, 0.5).toArray())
                .fromInput(matrix(random, 2, 1))
                .fromPrevious(matrix(random, 2, 2))
                .identity(0)
                .fromInput(matrix(random, 1, 1))
                .fromPrevious(matrix(random, 1, 2))
                .build();
        return model.minimize(distance.times(20).minus(output(model, network, x)))
                .build();
    }

    private static double[][] matrix(Random random, int rows, int columns) {
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
