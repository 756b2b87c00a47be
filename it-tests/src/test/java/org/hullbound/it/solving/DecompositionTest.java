package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Customers who pay nothing until they are given 1, and pay 1 once they are given 2. A block of one input is a curve, and one of two is searched. */
class DecompositionTest {
    /** Its last input is a handicap that is taken off what the others give. */
    private static Network step(int inputs) {
        double[] weights = new double[inputs + 1];
        Arrays.fill(weights, 1);
        weights[inputs] = -1;
        return Network.builder(inputs + 1)
                .relu(-1, -2)
                .fromInput(new double[][] {weights, weights})
                .identity(0)
                .fromPrevious(new double[][] {{1, -1}})
                .build();
    }

    private record Market(ModelBuilder model, LinearExpr given, List<Variable> paid) {
        static Market of(int customers, int inputs, IntToDoubleFunction handicap) {
            Network step = step(inputs);
            ModelBuilder model = Model.builder("market");
            List<Variable> given = new ArrayList<>();
            List<Variable> paid = new ArrayList<>();
            for (int k = 0; k < customers; k++) {
                List<Variable> own = new ArrayList<>(model.continuous("give" + k, inputs, 0, 3.0 / inputs));
                given.addAll(own);
                own.add(model.constant("handicap" + k, handicap.applyAsDouble(k)));
                paid.add(model.addSurrogate("pay" + k, step, own).output(0));
            }
            return new Market(model.maximize(LinearExpr.sum(paid)), LinearExpr.sum(given), paid);
        }

        Model within(double budget) {
            return model.require("budget", given.atMost(budget)).build();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void equalBlocksArePricedOnceAndSplitByCount(int inputs) {
        SolveResult result = SOLVER.solve(Market.of(300, inputs, k -> 0).within(201.5), ONE_THREAD);
        assertOptimal(result, 100.5);
        assertThat(result.route().reason()).contains("300 blocks, all equal");
        assertThat(result.nodes()).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void nearlyTiedBlocksAreSplitByATally(int inputs) {
        // The ten cheapest cost 20.045, and the next one starts to pay at 1.01.
        SolveResult result =
                SOLVER.solve(Market.of(40, inputs, k -> 0.001 * k).within(21.555), ONE_THREAD.withThreads(2));
        assertOptimal(result, 10.5);
        assertThat(result.route().reason()).contains("40 blocks that 1 row couples");
        assertThat(result.nodes()).isLessThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anEqualityBudgetIsSpentWhereItDoesLeastHarm(int inputs) {
        Market market = Market.of(20, inputs, k -> 0);
        // Each can take 1 for nothing. Of the 4.5 that are left, two take 2 each and pay 1, and one takes 0.5.
        market.model().require("budget", market.given().equalTo(24.5)).minimize(LinearExpr.sum(market.paid()));
        assertOptimal(SOLVER.solve(market.model().build(), ONE_THREAD), 2.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.6, 3.9})
    void rowsThatOnlyAHullOrNothingCanMeetAreInfeasible(double takings) {
        for (int inputs = 1; inputs <= 2; inputs++) {
            Market market = Market.of(20, inputs, k -> 0);
            market.model().require("takings", LinearExpr.sum(market.paid()).atLeast(takings));
            SolveResult result = SOLVER.solve(market.within(7.5), ONE_THREAD);
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.route().reason()).contains("2 rows couple");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void blocksThatNothingCouplesAreSolvedApart(String backend) {
        Market market = Market.of(3, 2, k -> 0.1 * k);
        market.model()
                .maximize(LinearExpr.sum(market.paid()).minus(market.given().times(0.25)));
        SolveResult result = SOLVER.solve(market.model().build(), ONE_THREAD.withBackend(backend));
        assertOptimal(result, 3 - 0.25 * 6.3);
        assertThat(result.route().reason()).contains("nothing couples");
        assertThat(result.nodes()).isEqualTo(1);
    }

    @Test
    void surrogatesThatShortRowsTieShareABlock() {
        Market market = Market.of(12, 1, k -> 0);
        for (int k = 0; k < 12; k += 2) {
            for (double slope : new double[] {1, 2, 3}) {
                market.model()
                        .require(
                                "envy",
                                market.paid()
                                        .get(k)
                                        .atMost(market.paid().get(k + 1).times(slope)));
            }
        }
        SolveResult result = SOLVER.solve(market.within(9.5), ONE_THREAD);
        assertOptimal(result, 4.5);
        assertThat(result.route().reason()).contains("6 blocks");
    }

    @Test
    void aBlockThatIsMostOfTheModelIsLeftToOneTree() {
        Market market = Market.of(4, 1, k -> 0);
        List<Variable> far = market.model().continuous("far", 10, -0.1, 0.1);
        Variable distance =
                market.model().addSurrogate("distance", Problems.norm(10), far).output(0);
        market.model()
                .require("budget", market.given().plus(distance.times(0.5)).atMost(4.5))
                .maximize(LinearExpr.sum(market.paid()).plus(distance));
        SolveResult result = SOLVER.solve(market.model().build(), ONE_THREAD);
        assertOptimal(result, 3);
        assertThat(result.route().reason()).doesNotContain("blocks");
    }

    @ParameterizedTest
    @ValueSource(strings = {"decomposition", "block-repair", "master-mip", "slp"})
    void eachPartCanBeSwitchedOff(String name) {
        SolveResult result = SOLVER.solve(Market.of(5, 2, k -> 0.01 * k).within(5.53), ONE_THREAD.without(name));
        assertOptimal(result, 2.5);
        assertThat(result.statistics()).extracting(ComponentStatistics::name).doesNotContain(name);
        assertThat(result.route().reason().contains("blocks")).isEqualTo(!name.equals("decomposition"));
    }
}
