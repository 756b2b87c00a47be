package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.LinkFunction;
import org.hullbound.api.predictor.LinkedPredictor;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Link functions on top of raw scores. */
class LinksTest {
    private final ModelBuilder model = Model.builder("links");
    private final Variable x = model.continuous("x", -4, 4);

    @ParameterizedTest
    @CsvSource({"SIGMOID, 0.7, 0.8472978604", "EXP, 2, 0.6931471806", "SOFTPLUS, 1, 0.5413248546"})
    void aRowOnAnOutputBecomesARowOnItsScore(LinkFunction link, double level, double score) {
        model.require("level", add(HAT, link).output(0).times(-2).atMost(-2 * level));

        assertOptimal(solve(model.minimize(x)), score);
        assertOptimal(solve(model.maximize(x)), 2 - score);
        assertOptimal(SOLVER.solve(model.build(), ONE_THREAD.withMethod(Method.FNN_MIP)), 2 - score);
    }

    @Test
    void eitherOfTwoClassesCanBeBounded() {
        Surrogate classes = add(scores(1), LinkFunction.TWO_CLASSES);
        model.restrict(classes.output(0), 0.2, 1);
        model.require("lead", classes.output(1).minus(classes.output(0)).atLeast(0.2));

        assertOptimal(solve(model.minimize(x)), Math.log(1.5));
        assertOptimal(solve(model.maximize(x)), Math.log(4));
    }

    @Test
    void anExportStatesTheRowsOnScoresAndSaysWhatItLacks() {
        Surrogate classes = add(scores(1, 0, -1), LinkFunction.SOFTMAX);
        model.require(
                "ratio", classes.output(0).minus(classes.output(2).times(3)).atLeast(0));

        Model exported = SOLVER.export(model.minimize(x).build(), ONE_THREAD);

        assertOptimal(SOLVER.solve(exported, ONE_THREAD), Math.log(3) / 2);
        assertThat(exported.variable("p_0")).isEmpty();
        assertThat(exported.warnings()).singleElement().asString().contains("'p_0'", "'p.score_0'");
    }

    @Test
    void anExportIsRefusedWhereAProbabilityHasAPrice() {
        model.maximize(add(HAT, LinkFunction.SIGMOID).output(0));

        assertThatThrownBy(() -> SOLVER.export(model.build(), ONE_THREAD))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("'p.link'");
    }

    @Test
    void aProbabilityWithAPriceIsSolvedGlobally() {
        // The sigmoid has the slope 0.16 where it is 0.8.
        model.maximize(add(scores(1), LinkFunction.TWO_CLASSES).output(1).minus(x.times(0.16)));

        assertOptimal(solve(model.restrict(x, -2, 4)), 0.8 - 0.16 * Math.log(4));
    }

    @Test
    void oneOfManyClassesCanBeBoundedOnEitherSide() {
        // The middle class has the probability 1 / (1 + 2 cosh x + 2 cosh 2x), which is 1 / 7.75 at log 2.
        Variable middle = add(scores(-2, -1, 0, 1, 2), LinkFunction.SOFTMAX).output(2);
        Model open = model.build();

        assertOptimal(solve(open.toBuilder().restrict(middle, 1 / 7.75, 1).maximize(x)), Math.log(2));
        assertOptimal(
                solve(open.toBuilder()
                        .require("rare", middle.atMost(1 / 7.75))
                        .restrict(x, -0.5, 4)
                        .minimize(x)),
                Math.log(2));
        assertOptimal(solve(open.toBuilder().maximize(middle)), 0.2);
    }

    @Test
    void aLowerBoundOnOneOfManyClassesNeedsNoBoundOnTheInputs() {
        ModelBuilder free = Model.builder("free");
        Variable z = free.free("z");
        Variable change = free.continuous("change", 0, Double.POSITIVE_INFINITY);
        Variable last = free.addSurrogate("p", new LinkedPredictor(scores(0, 1, 2), LinkFunction.SOFTMAX), List.of(z))
                .output(2);
        free.require("up", change.minus(z).atLeast(0))
                .require("down", change.plus(z).atLeast(0));

        assertOptimal(solve(free.require("sure", last.atLeast(9.0 / 13)).minimize(change)), Math.log(3));
        assertThatThrownBy(() -> solve(free.minimize(z.times(-1).minus(last))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("surrogate 'p'", "Bound each input");
    }

    @Test
    void aDroppedClassStillCounts() {
        Predictor last = new LinkedPredictor(scores(0, 0, 1), LinkFunction.SOFTMAX).keepOutputs(2);
        model.require(
                "even", model.addSurrogate("p", last, List.of(x)).output(0).equalTo(0.5));

        assertOptimal(solve(model.minimize(x)), Math.log(2));
    }

    @Test
    void aProbabilityOutOfReachIsInfeasibleWithACause() {
        model.require("sure", add(HAT, LinkFunction.TWO_CLASSES).output(1).atLeast(0.8));

        SolveResult result = solve(model);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.cause().orElseThrow().constraints()).containsExactly("sure");
    }

    @Test
    void startsAndListenersSpeakOfTheUsersModel() {
        model.require("sure", add(HAT, LinkFunction.TWO_CLASSES).output(1).atLeast(0.7));
        Model built = model.minimize(x).build();
        Solution best = SOLVER.solve(built, ONE_THREAD).solution().orElseThrow();
        List<Solution> heard = new ArrayList<>();

        SOLVER.solve(built, ONE_THREAD.withStart(best.toMap()).withDebugSolution(best.toMap()), new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                heard.add(solution);
            }
        });

        assertThat(heard.get(0).model()).isSameAs(built);
        assertThat(heard.get(0).toMap()).isEqualTo(best.toMap()).containsOnlyKeys("x", "p_0", "p_1");
    }

    private Surrogate add(Predictor scores, LinkFunction link) {
        return model.addSurrogate("p", new LinkedPredictor(scores, link), List.of(x));
    }

    private static Network scores(double... slopes) {
        return Network.builder(1)
                .identity(new double[slopes.length])
                .fromInput(Arrays.stream(slopes)
                        .mapToObj(slope -> new double[] {slope})
                        .toArray(double[][]::new))
                .build();
    }

    private static SolveResult solve(ModelBuilder model) {
        return SOLVER.solve(model.build(), ONE_THREAD);
    }
}
