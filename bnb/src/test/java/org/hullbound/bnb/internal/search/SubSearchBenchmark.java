package org.hullbound.bnb.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.SolveContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Prints what a search on one small surrogate costs beyond its LPs. It runs only when it is named, and asserts answers,
 * never times. See docs/benchmarks.md.
 */
class SubSearchBenchmark {
    private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();

    @ParameterizedTest
    @CsvSource({"1, 10, 4000", "2, 10, 1000", "4, 10, 200"})
    void costBeyondTheLps(int inputs, int neurons, int searches) {
        ModelBuilder model = Model.builder("small");
        Network network = Fixtures.rugged(new Random(1), inputs, neurons);
        model.minimize(model.addSurrogate("y", network, model.continuous("x", inputs, -2, 2))
                .output(0));
        try (SolveContext warmUp = Fixtures.context();
                SolveContext timed = Fixtures.context()) {
            Task task = Fixtures.branchAndCut(model.build(), warmUp).asNested();
            repeat(task, warmUp, searches);

            long wallBefore = System.nanoTime();
            long cpuBefore = clock.getCurrentThreadCpuTime();
            long nodes = repeat(task, timed, searches);
            double millis = 1e-6 * (clock.getCurrentThreadCpuTime() - cpuBefore) / searches;
            double wall = (double) (System.nanoTime() - wallBefore);

            // The statistics count wall time. On a busy machine that is too long, but its shares still hold.
            List<ComponentStatistics> lps = timed.statistics().stream()
                    .filter(part -> part.name().endsWith(" LPs") || part.name().equals("dense-simplex"))
                    .toList();
            double inLps = lps.stream()
                    .mapToDouble(part -> part.time().toNanos() / wall)
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "%d inputs, %d neurons: %d nodes, %d LPs in %.2f ms, and %.2f ms beyond them%n",
                    inputs,
                    neurons,
                    nodes / searches,
                    lps.stream()
                                    .filter(part -> part.name().endsWith(" LPs"))
                                    .mapToLong(ComponentStatistics::calls)
                                    .sum()
                            / searches,
                    inLps * millis,
                    (1 - inLps) * millis);
            timed.statistics().stream()
                    .filter(part -> !lps.contains(part) && part.time().toNanos() > 0.01 * wall)
                    .forEach(part -> System.out.printf(
                            Locale.ROOT,
                            "  %-22s %.2f ms%n",
                            part.name(),
                            part.time().toNanos() / wall * millis));
        }
    }

    private static long repeat(Task task, SolveContext context, int searches) {
        long nodes = 0;
        for (int k = 0; k < searches; k++) {
            Answer answer = Search.run(task, context);
            assertThat(answer.bound()).isCloseTo(answer.best().orElseThrow().objective(), within(1e-4));
            nodes += answer.nodes();
        }
        return nodes;
    }
}
