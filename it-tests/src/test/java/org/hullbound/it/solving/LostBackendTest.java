package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A backend that meets a limit of its licence or memory on the way. That is no numerical trouble. */
class LostBackendTest {
    private static final LinearBackend HIGHS = Problems.SOLVER.plugins().backends().stream()
            .filter(backend -> backend.name().equals("highs"))
            .findFirst()
            .orElseThrow();

    @ParameterizedTest
    @EnumSource(Method.class)
    void itsMessageReachesTheCallerFromWhicheverCallFails(Method method) {
        AtomicInteger calls = new AtomicInteger();
        solve(method, (call, answer) -> {
            calls.incrementAndGet();
            return answer;
        });
        assertThat(calls).hasPositiveValue();
        for (int failing = 0; failing < calls.get(); failing += 1 + calls.get() / 100) {
            AtomicInteger callsLeft = new AtomicInteger(failing);
            assertThatThrownBy(
                            () -> solve(method, (call, answer) -> {
                                if (callsLeft.getAndDecrement() == 0) {
                                    throw new BackendUnavailableException("Too large for the licence.");
                                }
                                return answer;
                            }),
                            "at call %d",
                            failing)
                    .isInstanceOf(BackendUnavailableException.class)
                    .hasMessage("Too large for the licence.");
        }
    }

    @Test
    void aMipThatRunsOutOfMemoryKeepsItsPointAndBound() {
        SolveResult result = solve(Method.FNN_MIP, (call, answer) -> switch (call) {
            case "solve" -> LinearStatus.MEMORY_LIMIT;
            case "bound" -> (double) answer - 1;
            default -> answer;
        });
        assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
        assertThat(result.objective()).isPresent();
        assertThat(result.bound()).isPresent();
    }

    private static SolveResult solve(Method method, BiFunction<String, Object, Object> afterCall) {
        return new Hullbound(Problems.SOLVER.plugins().withBackend(new Limited(afterCall)))
                .solve(model(), Problems.ONE_THREAD.withBackend("limited").withMethod(method));
    }

    private static Model model() {
        ModelBuilder model = Model.builder("limited");
        Variable a = model.integer("a", -3, 4);
        Variable b = model.continuous("b", -2, 5);
        Variable norm = Problems.output(model, Problems.norm(2), a, b);
        model.require(
                "mix",
                LinearExpr.weightedSum(new double[] {2, 1}, List.of(a, b)).atMost(5.5));
        return model.maximize(norm.plus(a)).build();
    }

    /** HiGHS, with each answer passed through a function that also gets the name of the call. */
    private record Limited(BiFunction<String, Object, Object> afterCall) implements LinearBackend {
        private static final Set<String> NEVER_FAIL = Set.of("close", "interrupt", "hashCode", "equals", "toString");

        @Override
        public String name() {
            return "limited";
        }

        @Override
        public String description() {
            return "HiGHS under a limit";
        }

        @Override
        public Set<Ability> abilities() {
            return HIGHS.abilities();
        }

        @Override
        public Optional<String> whyUnavailable() {
            return Optional.empty();
        }

        @Override
        public LinearSolver open(Workload workload) {
            var unused = afterCall.apply("open", workload);
            LinearSolver solver = HIGHS.open(workload);
            return (LinearSolver) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {LinearSolver.class}, (proxy, call, arguments) -> {
                        if (call.getName().equals("observe")) {
                            // What it would hear on the way could close the gap before the answer comes.
                            return null;
                        }
                        try {
                            Object answer = call.invoke(solver, arguments);
                            return NEVER_FAIL.contains(call.getName())
                                    ? answer
                                    : afterCall.apply(call.getName(), answer);
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
        }
    }
}
