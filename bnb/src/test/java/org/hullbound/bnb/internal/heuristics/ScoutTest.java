package org.hullbound.bnb.internal.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.junit.jupiter.api.Test;

/** Each heuristic alone, with no tree, on a small problem of the kind that it is for. */
class ScoutTest {
    private static final int MACHINES = 6;
    private static final int JOBS_EACH = 4;

    /** Peaks of 1 at x = 1 and of 2 at x = 7, with a flat floor between them. */
    private static final Network TWO_PEAKS = Network.builder(1)
            .relu(0, -1, -2, -5, -7, -9)
            .fromInput(new double[][] {{1}, {1}, {1}, {1}, {1}, {1}})
            .identity(0)
            .fromPrevious(new double[][] {{1, -2, 1, 1, -2, 1}})
            .build();

    @Test
    void ejectionChainsBalanceLoadsUnderAMaxMinObjective() {
        Incumbent incumbent = scout(balancing(), List.of(new EjectionChains()), Optional.empty());

        assertThat(incumbent.objective()).isCloseTo(-2, within(1e-5));
    }

    @Test
    void mipNeighbourhoodsEvenOutTheWorstStart() {
        Model model = balancing();
        double[] sorted = new double[model.variables().size()];
        for (int job = 0; job < MACHINES * JOBS_EACH; job++) {
            sorted[
                    model.variable("on" + job + "_" + job / JOBS_EACH)
                            .orElseThrow()
                            .index()] = 1;
            sorted[model.variable("load" + job / JOBS_EACH).orElseThrow().index()] += size(job);
        }
        Solution start = Solution.of(model, sorted).recomputed();

        assertThat(start.isFeasible()).isTrue();
        assertThat(start.values(model.surrogates().get(0).outputs())[0]).isCloseTo(1.2, within(1e-9));
        assertThat(scout(model, List.of(new MipNeighbourhoods()), Optional.of(start))
                        .objective())
                .isLessThan(-1.6);
    }

    @Test
    void feasibilitySearchMeetsARowAtTheEndOfAChain() {
        ModelBuilder model = Model.builder("chain");
        Variable x = model.continuous("x", 0, 10);
        Variable first = model.addSurrogate("first", TWO_PEAKS, List.of(x)).output(0);
        Variable fed = model.continuous("fed", 0, 10);
        model.require("feed", fed.minus(first.times(4)).between(0, 0));
        Variable second = model.addSurrogate("second", TWO_PEAKS, List.of(fed)).output(0);
        model.require("high", second.atLeast(1.9));
        model.require("away", distance(model, "d", x, 6.9).atLeast(0.3));

        Solution found = scout(model.minimize(x).build(), List.of(new FeasibilitySearch()), Optional.empty())
                .solution()
                .orElseThrow();

        assertThat(found.value(x)).isCloseTo(7.225, within(1e-6));
    }

    @Test
    void shakingLeavesALocalOptimum() {
        ModelBuilder builder = Model.builder("peaks");
        Variable x = builder.continuous("x", 0, 10);
        Model model = builder.maximize(
                        builder.addSurrogate("f", TWO_PEAKS, List.of(x)).output(0))
                .build();

        assertThat(scout(model, List.of(new Shaking()), Optional.of(Solution.of(model, new double[] {1, 1})))
                        .objective())
                .isCloseTo(-2, within(1e-5));
    }

    @Test
    void aDiveSlidesAcrossTheBordersOfItsSigns() {
        ModelBuilder builder = Model.builder("line");
        Variable x = builder.continuous("x", 0, 10);
        IntStream.range(1, 6).forEach(k -> distance(builder, "d" + k, x, 5 + 0.3 * k));
        Model model = builder.maximize(
                        builder.addSurrogate("f", TWO_PEAKS, List.of(x)).output(0))
                .build();
        Incumbent incumbent = new Incumbent(model, 0, unused -> {});
        LinearProgram box = LinearProgram.of(model);
        LinearProgram left = box.copy();
        Arrays.stream(box.integers()).forEach(column -> left.restrict(column, 0, 0));
        double[] start = new double[box.columns()];
        start[x.index()] = 5.1;

        try (SolveContext context = Fixtures.context();
                SequentialLp slp = new SequentialLp(context, incumbent, box)) {
            slp.searchFrom(start);
            assertThat(incumbent.objective()).isCloseTo(-0.3, within(1e-9));
            slp.diveFrom(start, left);
            assertThat(incumbent.objective()).isCloseTo(-2, within(1e-5));
        }
    }

    @Test
    void decisionSearchNeedsNoSlopes() {
        Predictor steps = new Predictor() {
            @Override
            public int inputCount() {
                return 1;
            }

            @Override
            public int outputCount() {
                return 1;
            }

            @Override
            public double[] evaluate(double... input) {
                return new double[] {Math.floor(input[0])};
            }
        };
        ModelBuilder builder = Model.builder("median");
        Variable x = builder.continuous("x", 0, 10);
        LinearExpr.Builder total = LinearExpr.builder();
        for (double place : new double[] {1, 2, 7.5, 8, 9}) {
            Variable far = distance(builder, "d" + place, x, place);
            total.add(1, builder.addSurrogate("f" + place, steps, List.of(far)).output(0));
        }
        Model model = builder.minimize(total.build()).build();

        // Between 8 and 8.5 the steps are 7, 6, 0, 0 and 0, and just below 7 they are 5, 4, 0, 1 and 2.
        assertThat(scout(model, List.of(new FeasibilitySearch(), new DecisionSearch()), Optional.empty())
                        .objective())
                .isLessThanOrEqualTo(12);
    }

    @Test
    void aFailureBesideTheJobReachesItsCaller() {
        Model model = balancing();
        CompletableFuture<Boolean> failed = new CompletableFuture<>();
        Scout scout = new Scout(List.of(), new Incumbent(model, 0, unused -> {}), LinearProgram.of(model), () -> {
            failed.complete(true);
            throw new IllegalStateException("broken");
        });

        try (SolveContext context = Fixtures.context()) {
            assertThatThrownBy(() -> scout.beside(context, failed::join)).hasMessage("broken");
        }
    }

    private static Incumbent scout(Model model, List<Heuristic> heuristics, Optional<Solution> start) {
        Incumbent incumbent = new Incumbent(model, 0, unused -> {});
        start.ifPresent(incumbent::offer);
        try (SolveContext context = Fixtures.context()) {
            new Scout(heuristics, incumbent, LinearProgram.of(model), () -> false).search(context, 1_500);
        }
        return incumbent;
    }

    /** The sizes pair off to 3.5, so every machine can have the load 7. */
    private static double size(int job) {
        return 1.75 + 0.02 * (job - 11.5);
    }

    private static Model balancing() {
        ModelBuilder model = Model.builder("balancing");
        Variable worst = model.continuous("worst", 0, 3);
        Variable[][] on = new Variable[MACHINES][MACHINES * JOBS_EACH];
        for (int m = 0; m < MACHINES; m++) {
            Variable load = model.continuous("load" + m, 0, 10);
            int machine = m;
            Arrays.setAll(on[m], job -> model.binary("on" + job + "_" + machine));
            double[] sizes = IntStream.range(0, on[m].length)
                    .mapToDouble(ScoutTest::size)
                    .toArray();
            model.require(
                    "sum" + m,
                    LinearExpr.weightedSum(sizes, List.of(on[m])).minus(load).between(0, 0));
            model.require("full" + m, LinearExpr.sum(List.of(on[m])).between(JOBS_EACH, JOBS_EACH));
            Variable rate =
                    model.addSurrogate("rate" + m, TWO_PEAKS, List.of(load)).output(0);
            model.require("worst" + m, worst.minus(rate).atMost(0));
        }
        for (int j = 0; j < on[0].length; j++) {
            int job = j;
            model.require(
                    "job" + j,
                    LinearExpr.sum(Arrays.stream(on).map(row -> row[job]).toList())
                            .between(1, 1));
        }
        return model.maximize(worst).build();
    }

    /** {@code |x - place|}, by a binary for the sign. */
    private static Variable distance(ModelBuilder model, String name, Variable x, double place) {
        Variable above = model.continuous(name + "above", 0, 10);
        Variable below = model.continuous(name + "below", 0, 10);
        Variable far = model.continuous(name, 0, 10);
        Variable side = model.binary(name + "side");
        model.require(name + "parts", x.minus(above).plus(below).between(place, place));
        model.require(name + "up", above.minus(side.times(10)).atMost(0));
        model.require(name + "down", below.plus(side.times(10)).atMost(10));
        model.require(name + "sum", above.plus(below).minus(far).between(0, 0));
        return far;
    }
}
