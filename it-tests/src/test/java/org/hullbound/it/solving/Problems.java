package org.hullbound.it.solving;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.runtime.Hullbound;

/** Small networks and models whose answers are known, and some that no method finishes. */
final class Problems {
    static final Hullbound SOLVER = Hullbound.create();
    static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

    /** {@code |x|}. */
    static final Network ABS = norm(1);

    /** Rises from 0 at x = 0 to 1 at x = 1, and is 0 again from x = 2. */
    static final Network HAT = Network.builder(1)
            .relu(0, -1, -2)
            .fromInput(new double[][] {{1}, {1}, {1}})
            .identity(0)
            .fromPrevious(new double[][] {{1, -2, 1}})
            .build();

    private Problems() {}

    /** The sum of the absolute values of the inputs. */
    static Network norm(int inputs) {
        double[][] signs = new double[2 * inputs][inputs];
        double[] ones = new double[2 * inputs];
        for (int j = 0; j < signs.length; j++) {
            signs[j][j / 2] = j % 2 == 0 ? 1 : -1;
            ones[j] = 1;
        }
        return Network.builder(inputs)
                .relu(new double[2 * inputs])
                .fromInput(signs)
                .identity(0)
                .fromPrevious(new double[][] {ones})
                .build();
    }

    /** Adds the surrogate {@code y} on these inputs, and returns its output. */
    static Variable output(ModelBuilder model, Network network, Variable... inputs) {
        return model.addSurrogate("y", network, List.of(inputs)).output(0);
    }

    /** Optimises {@code y = network(x)} over a range of x. */
    static Model curve(Sense sense, Network network, double lower, double upper) {
        ModelBuilder model = Model.builder("curve");
        return model.objective(sense, output(model, network, model.continuous("x", lower, upper)))
                .build();
    }

    /** A market split problem, whose bound stays put for very many nodes. Solutions are easy, and the optimum is at least -2. */
    static ModelBuilder marketSplit(int rows, int binaries) {
        Random random = new Random(1);
        ModelBuilder model = Model.builder("market split");
        List<Variable> chosen = model.binary("chosen", binaries);
        List<Variable> misses = model.continuous("miss", 2 * rows, 0, POSITIVE_INFINITY);
        for (int i = 0; i < rows; i++) {
            double[] sizes = random.ints(binaries, 1, 100).asDoubleStream().toArray();
            LinearExpr share = LinearExpr.weightedSum(sizes, chosen)
                    .plus(misses.get(2 * i))
                    .minus(misses.get(2 * i + 1));
            model.require(
                    "share" + i, share.equalTo(Math.floor(Arrays.stream(sizes).sum() / 2)));
        }
        return model.minimize(LinearExpr.sum(misses).minus(output(model, ABS, model.continuous("x", -1, 2))));
    }

    static Model endless() {
        return marketSplit(7, 60).build();
    }

    static void assertOptimal(SolveResult result, double optimum) {
        double tolerance = Tolerances.allowedGap(optimum, 1.01e-4);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        Solution solution = result.solution().orElseThrow();
        assertThat(solution.violations()).isEmpty();
        assertThat(solution.objective()).isCloseTo(optimum, within(tolerance));
        assertThat(solution.model().sense().sign() * (optimum - result.bound().orElseThrow()))
                .as("how far the bound is on the safe side")
                .isBetween(-1e-6, tolerance);
    }
}
