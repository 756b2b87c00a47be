package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.NetworkBuilder;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.cases.Cases;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Prints how cost grows with size. It runs only when it is named, and asserts answers, never times. See
 * docs/benchmarks.md.
 */
@TestMethodOrder(MethodOrderer.MethodName.class)
class ScalingBenchmark {
    private static final int INPUTS = 8;

    @Test
    void copiesOfASurrogate() {
        Network network = convex(20, 20);
        compare("copies of 2 x 20 neurons", copies -> budgeted(network, copies, Sense.MINIMIZE));
    }

    /** The hard side of a network with three free inputs, which is decomposed. */
    @Test
    void copiesOfAnOrdinaryNetwork(@TempDir Path cache) {
        Cases cases = Cases.bundled().withCache(cache);
        // The first solves pay for the compiler, which would flatter the ratios.
        medianSeconds(cases.campaign(1000, 3));
        double before = Double.NaN;
        for (int copies = 100; copies <= 10_000; copies *= 10) {
            double seconds = medianSeconds(cases.campaign(copies, 3));
            System.out.printf(
                    Locale.ROOT,
                    "%,d copies of an ordinary network, in a heap of %,d MiB: %.3f s%s%n",
                    copies,
                    Runtime.getRuntime().maxMemory() >> 20,
                    seconds,
                    Double.isNaN(before) ? "" : String.format(Locale.ROOT, ", %.1f times", seconds / before));
            before = seconds;
        }
    }

    @Test
    void neuronsInALayer() {
        compare("neurons in one layer", width -> budgeted(convex(width), 1, Sense.MINIMIZE));
        compare("neurons in each of two layers", width -> budgeted(convex(width, width), 1, Sense.MINIMIZE));
        compare("neurons in each of two layers, hard side", width -> budgeted(convex(width, width), 1, Sense.MAXIMIZE));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void overrunOfTheTimeLimit(Method method) {
        Map.of(
                        "3 x 1,000 neurons", budgeted(convex(1000, 1000, 1000), 1, Sense.MAXIMIZE),
                        "1,000 copies", budgeted(convex(20, 20), 1000, Sense.MAXIMIZE))
                .forEach((name, model) -> {
                    double worst = 0;
                    for (long millis : new long[] {50, 300, 1000, 3000}) {
                        SolveOptions options = ONE_THREAD.withMethod(method).withTimeLimit(Duration.ofMillis(millis));
                        SolveResult result = SOLVER.solve(model, options);
                        assertThat(result.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
                        worst = Math.max(worst, seconds(result) - millis / 1e3);
                    }
                    System.out.printf(Locale.ROOT, "%s on %s: at most %.2f s over%n", method.id(), name, worst);
                });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void residentMemoryOverManySolves() throws IOException {
        Model model = curve(Sense.MAXIMIZE, HAT, -1, 3);
        for (int round = 0; round < 4; round++) {
            for (int k = 0; k < 10_000; k++) {
                assertOptimal(SOLVER.solve(model, ONE_THREAD.withMethod(k % 2 == 0 ? Method.AUTO : Method.FNN_MIP)), 1);
            }
            Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .forEach(line -> System.out.println("after another 10,000 solves, " + line));
        }
    }

    private static void compare(String what, IntFunction<Model> ofSize) {
        double small = medianSeconds(ofSize.apply(100));
        double large = medianSeconds(ofSize.apply(1000));
        System.out.printf(
                Locale.ROOT, "100 and 1,000 %s: %.3f s and %.3f s, %.1f times%n", what, small, large, large / small);
    }

    private static double medianSeconds(Model model) {
        double[] times = new double[Integer.getInteger("hullbound.repeats", 3)];
        for (int k = 0; k < times.length; k++) {
            SolveResult result = SOLVER.solve(model, ONE_THREAD);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            times[k] = seconds(result);
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }

    private static double seconds(SolveResult result) {
        return result.elapsed().toNanos() / 1e9;
    }

    /** Copies of a network, with prices on their inputs, that share one budget. */
    static Model budgeted(Network network, int copies, Sense sense) {
        Random random = new Random(1);
        ModelBuilder model = Model.builder("budgeted");
        LinearExpr.Builder objective = LinearExpr.builder();
        List<Variable> all = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            List<Variable> inputs = model.continuous("x" + copy, INPUTS, -1, 1);
            objective.add(1, model.addSurrogate("y" + copy, network, inputs).output(0));
            inputs.forEach(input -> objective.add(0.02 * random.nextGaussian(), input));
            all.addAll(inputs);
        }
        model.require("budget", LinearExpr.sum(all).atLeast(copies));
        return model.objective(sense, objective.build()).build();
    }

    /** Biases are set so that most neurons can be both on and off. */
    static Network convex(int... widths) {
        Random random = new Random(1);
        NetworkBuilder network = Network.builder(INPUTS);
        for (int k = 0; k < widths.length; k++) {
            network.relu(random.doubles(widths[k], -1, 0.5).toArray())
                    .fromInput(matrix(random, widths[k], INPUTS, -1, 1));
            if (k > 0) {
                network.fromPrevious(matrix(random, widths[k], widths[k - 1], 0, 2.0 / widths[k - 1]));
            }
        }
        int last = widths[widths.length - 1];
        return network.identity(0)
                .fromPrevious(matrix(random, 1, last, 0, 2.0 / last))
                .build();
    }

    private static double[][] matrix(Random random, int rows, int columns, double from, double to) {
        return Stream.generate(() -> random.doubles(columns, from, to).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
