package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.HAT;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.norm;
import static org.hullbound.it.solving.Problems.output;

import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Split;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaperMethodsTest {
    private static final SolveOptions EPIGRAPH = ONE_THREAD.withMethod(Method.EPIGRAPH);
    private static final SolveOptions ICNN_BB = ONE_THREAD.withMethod(Method.ICNN_BB);

    private final ModelBuilder model = Model.builder("paper");

    @Test
    void anEpigraphOffTheNetworkGivesOnlyABound() {
        Variable x = model.continuous("x", 0, 2);
        Variable z = model.continuous("z", -1, 1);
        model.require("demand", output(model, norm(2), x, z).atLeast(1.5)).minimize(x);
        SolveResult result = SOLVER.solve(model.build(), EPIGRAPH);
        assertThat(result.status()).isEqualTo(Status.RELAXATION_ONLY);
        assertThat(result.solution()).isEmpty();
        assertThat(result.bound().orElseThrow()).isCloseTo(0, within(1e-9));
        assertOptimal(SOLVER.solve(model.build(), ONE_THREAD), 0.5);
    }

    @Test
    void anUnboundedEpigraphSaysNothingAboutTheProblem() {
        SolveResult result = SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2), EPIGRAPH);
        assertThat(result.status()).isEqualTo(Status.RELAXATION_ONLY);
        assertThat(result.bound()).isEmpty();
    }

    @Test
    void anEpigraphThatLandsOnTheNetworkIsOptimalAlthoughSignsCannotTell() {
        Variable y = output(model, ABS, model.continuous("x", -1, 2));
        Variable cost = model.free("cost");
        assertOptimal(
                SOLVER.solve(
                        model.require("tie", cost.equalTo(y.plus(1)))
                                .minimize(cost)
                                .build(),
                        EPIGRAPH),
                1);
    }

    @Test
    void icnnBbGoesOnFromAnUnboundedRoot() {
        assertOptimal(SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2), ICNN_BB), 2);
    }

    @Test
    void aPointWithinTauIsApproximate() {
        // At x = 1 the envelope over [-1, 2] gives 1001.67, and the network 1001.
        Network raised = ABS.toBuilder()
                .identity(1000)
                .fromPrevious(new double[][] {{1}})
                .build();
        Variable x = model.continuous("x", -1, 2);
        Model capped = model.require("cap", x.atMost(1))
                .maximize(output(model, raised, x))
                .build();

        SolveResult result = SOLVER.solve(capped, ICNN_BB);
        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.solution().orElseThrow().error(capped.surrogates().get(0)))
                .isCloseTo(2.0 / 3, within(1e-6));
        assertThat(result.bound().orElseThrow()).isGreaterThan(1001);
        assertThat(result.warnings()).singleElement().asString().contains("off a network by 0.667");
        assertOptimal(SOLVER.solve(capped, ICNN_BB.withTau(1e-9)), 1001);
    }

    @Test
    void anOutputOfZeroIsHeldToTheAbsoluteTolerance() {
        assertOptimal(SOLVER.solve(pinnedAtZero(), ICNN_BB), 0);
    }

    @Test
    void icnnBbStopsAtTheNodeLimit() {
        SolveResult result = SOLVER.solve(pinnedAtZero(), ICNN_BB.withNodeLimit(5));
        assertThat(result.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(result.nodes()).isEqualTo(5);
        assertThat(result.bound().orElseThrow()).isPositive();
    }

    @Test
    void tooManyCornersAreRefusedOnlyOnceBranchingIsNeeded() {
        Variable y = model.addSurrogate("y", norm(25), model.continuous("x", 25, -1, 2))
                .output(0);
        SolveResult atRoot = SOLVER.solve(model.minimize(y).build(), ICNN_BB);
        assertOptimal(atRoot, 0);
        assertThat(atRoot.nodes()).isEqualTo(1);
        assertThatThrownBy(() -> SOLVER.solve(model.maximize(y).build(), ICNN_BB))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'y'", "2^25 corners", "branch-and-cut");
    }

    @ParameterizedTest
    @CsvSource({"2, 0.1, 0.5, 0", "2, 0.5, -0.1, 1", "4, 0.1, 0.5, 1"})
    void theWidestInputIsBisectedAndOfEqualsTheOneNearestItsMiddle(
            double secondWidth, double first, double second, int column) {
        Variable a = model.continuous("a", -1, 1);
        Variable b = model.continuous("b", -secondWidth / 2, secondWidth / 2);
        model.require("a", a.equalTo(first)).require("b", b.equalTo(second)).maximize(output(model, norm(2), a, b));
        RecordingRule rule = new RecordingRule("widest");
        new Hullbound(SOLVER.plugins().withBranchingRule(rule)).solve(model.build(), ICNN_BB);
        assertThat(rule.splits).startsWith(new Split(column, 0));
    }

    @ParameterizedTest
    @EnumSource(names = {"ICNN_BB", "ICNN_MIP", "EPIGRAPH"})
    void icnnMethodsNameTheWeightThatSpoilsConvexity(Method method) {
        assertThatThrownBy(() -> SOLVER.solve(curve(Sense.MAXIMIZE, HAT, -1, 3), ONE_THREAD.withMethod(method)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(method.id(), "'y'", "layers[1].weights[0][1] = -2.0", "fnn-mip");
    }

    /** Halving [-1, 2] never lands on 0, so the envelope there only tends to the network. */
    private Model pinnedAtZero() {
        Variable x = model.continuous("x", -1, 2);
        return model.require("pin", x.equalTo(0))
                .maximize(output(model, ABS, x))
                .build();
    }

    /** Stands in for a built-in rule, and notes what it chooses. */
    private static final class RecordingRule implements BranchingRule {
        final List<Split> splits = new ArrayList<>();
        private final BranchingRule rule;

        RecordingRule(String name) {
            this.rule = SOLVER.plugins().branchingRules().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public String name() {
            return rule.name();
        }

        @Override
        public String description() {
            return rule.description();
        }

        @Override
        public Split choose(BranchingNode node) {
            Split split = rule.choose(node);
            splits.add(split);
            return split;
        }
    }
}
