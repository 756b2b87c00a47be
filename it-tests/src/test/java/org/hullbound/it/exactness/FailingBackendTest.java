package org.hullbound.it.exactness;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backend that goes wrong on purpose may cost the answer, and must never falsify it. */
class FailingBackendTest {
    private enum Fault {
        THROWS,
        UNKNOWN_STATUS,
        WRONG_POINT,
        WRONG_DUALS,
        FALSE_INFEASIBLE,
        /** A MIP is solved with its first integer at 0. */
        LOSES_A_BRANCH
    }

    private static final Hullbound SOUND = Hullbound.create();

    private static final List<Problem> PROBLEMS = LongStream.iterate(0, seed -> seed + 1)
            .filter(seed -> RandomProblem.Kind.of(seed) == RandomProblem.Kind.MIXED)
            .limit(25)
            .mapToObj(seed -> Problem.of(Family.ASSORTED, seed, SOUND))
            .toList();

    private static final SolveOptions FAILING = SolveOptions.defaults().withBackend("failing");

    @ParameterizedTest
    @EnumSource(names = "LOSES_A_BRANCH", mode = EnumSource.Mode.EXCLUDE)
    void occasionalFaultsAreSurvived(Fault fault) {
        assertThat(finishedCases(fault, 0.1, Method.BRANCH_AND_CUT)).isGreaterThan(15);
    }

    @Test
    void aMipSolverThatSometimesDeniesEveryPointIsCaughtByTheAudit() {
        assertThat(finishedCases(Fault.FALSE_INFEASIBLE, 0.3, Method.FNN_MIP)).isGreaterThan(15);
    }

    @ParameterizedTest
    @EnumSource(names = "LOSES_A_BRANCH", mode = EnumSource.Mode.EXCLUDE)
    void constantFaultsGiveNoWrongAnswer(Fault fault) {
        assertThat(finishedCases(fault, 1, Method.AUTO) + finishedCases(fault, 1, Method.FNN_MIP))
                .isLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.1})
    void aMipSolverThatLosesTheOptimumIsRefuted(double gap) {
        ModelBuilder model = Model.builder("knapsack");
        List<Variable> take = model.binary("take", 3);
        model.require("room", LinearExpr.sum(take).atMost(2.5));
        model.maximize(LinearExpr.weightedSum(new double[] {103, 100, 1000}, take));
        SolveResult result = failing(Fault.LOSES_A_BRANCH, 1).solve(model.build(), FAILING.withGap(gap));
        assertThat(result.objective()).hasValue(1103);
        assertThat(result.bound().orElseThrow()).isGreaterThanOrEqualTo(1103);
        assertThat(result.warnings()).singleElement().asString().contains("cut off a point");
    }

    @Test
    void aMipSolverThatLosesEveryPointOfAnUnboundedProblemIsRefuted() {
        ModelBuilder model = Model.builder("ray");
        Variable count = model.integer("count", 0, 5);
        Variable flow = model.continuous("flow", 0, POSITIVE_INFINITY);
        model.require("some", count.plus(model.binary("other")).atLeast(2)).maximize(flow.plus(count));
        assertThat(failing(Fault.LOSES_A_BRANCH, 1)
                        .solve(model.build(), FAILING)
                        .status())
                .isEqualTo(Status.UNBOUNDED);
    }

    @ParameterizedTest
    @CsvSource({"EPIGRAPH, 0", "EPIGRAPH, 2", "ICNN_BB, 2"})
    void aLostBranchIsCaughtWhereTheSearchLacksABound(Method method, int leastTaken) {
        ModelBuilder model = Model.builder("open");
        List<Variable> take = model.binary("take", 2);
        List<Variable> x = List.of(model.free("a"), model.free("b"));
        Network reluOfSum = Network.builder(2)
                .relu(0)
                .fromInput(new double[][] {{1, 1}})
                .identity(0)
                .fromPrevious(new double[][] {{1}})
                .build();
        Variable y = model.addSurrogate("y", reluOfSum, x).output(0);
        model.require("sum", LinearExpr.sum(x).atMost(0.5)).require("ceiling", y.atMost(1));
        model.require("some", LinearExpr.sum(take).atLeast(leastTaken));
        model.maximize(LinearExpr.sum(take).plus(y));

        // The optimum is 2.5, and the epigraph's is 3.
        SolveResult result = failing(Fault.LOSES_A_BRANCH, 1).solve(model.build(), FAILING.withMethod(method));
        assertThat(result.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(result.bound().orElseThrow()).isBetween(2.5, 3.001);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cut off a point"));
    }

    @Test
    void aFailureWhileBoundingInputsIsNotBlamedOnTheModel() {
        ModelBuilder model = Model.builder("diamond");
        List<Variable> x = List.of(model.free("a"), model.free("b"));
        model.require("sum", x.get(0).plus(x.get(1)).between(-1, 1));
        model.require("difference", x.get(0).minus(x.get(1)).between(-1, 1));
        model.maximize(model.addSurrogate("y", RandomNetworks.of(new Random(1), Shape.CONVEX, 2, 1, 4), x)
                .output(0));
        SolveResult result = failing(Fault.UNKNOWN_STATUS, 1).solve(model.build(), FAILING);
        assertThat(result.status()).isEqualTo(Status.NUMERICAL_TROUBLE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("to bound the input 'a'"));
    }

    private static Hullbound failing(Fault fault, double rate) {
        return failing(fault, rate, new Random(1));
    }

    private static Hullbound failing(Fault fault, double rate, Random random) {
        return new Hullbound(
                SOUND.plugins().withBackend(new Failing(Truth.backend(SOUND, "highs"), fault, rate, random)));
    }

    private static long finishedCases(Fault fault, double rate, Method method) {
        SolveOptions options = FAILING.withMethod(method).withThreads(1).withNodeLimit(50);
        return PROBLEMS.parallelStream()
                .filter(problem -> {
                    SolveResult result = failing(
                                    fault, rate, new Random(new SplittableRandom(problem.seed()).nextLong()))
                            .solve(problem.model(), options);
                    assertThat(problem.falsehoodIn(result)).as("%s", problem).isEmpty();
                    return result.status() == problem.truth().status();
                })
                .count();
    }

    private record Failing(LinearBackend real, Fault fault, double rate, Random random) implements LinearBackend {
        @Override
        public String name() {
            return "failing";
        }

        @Override
        public String description() {
            return "Goes wrong on purpose";
        }

        @Override
        public Set<Ability> abilities() {
            return real.abilities();
        }

        @Override
        public Optional<String> whyUnavailable() {
            return Optional.empty();
        }

        @Override
        public LinearSolver open(Workload workload) {
            LinearSolver solver = real.open(workload);
            return (LinearSolver) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {LinearSolver.class}, (proxy, method, arguments) -> {
                        try {
                            Object answer = method.invoke(solver, arguments);
                            if (fault == Fault.LOSES_A_BRANCH
                                    && method.getName().equals("makeInteger")) {
                                solver.setColumnBounds(1, (int[]) arguments[0], new double[1], new double[1]);
                            }
                            return random.nextDouble() < rate ? spoiled(method.getName(), arguments, answer) : answer;
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
        }

        private Object spoiled(String method, Object[] arguments, Object answer) {
            if (fault == Fault.THROWS && method.equals("solve")) {
                throw new BackendException("on purpose");
            }
            if ((fault == Fault.WRONG_POINT && method.equals("point"))
                    || (fault == Fault.WRONG_DUALS && method.equals("rowDuals"))) {
                double[] values = (double[]) arguments[0];
                Arrays.setAll(values, k -> values[k] + 1e-3 * random.nextGaussian());
            }
            if (fault == Fault.FALSE_INFEASIBLE && method.equals("solve")) {
                return LinearStatus.INFEASIBLE;
            }
            return fault == Fault.UNKNOWN_STATUS && method.equals("solve") ? LinearStatus.UNKNOWN : answer;
        }
    }
}
