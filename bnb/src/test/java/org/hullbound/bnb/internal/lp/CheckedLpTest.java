package org.hullbound.bnb.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.Fixtures;
import org.hullbound.bnb.internal.context.SolveContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Minimises {@code x + 2y} with {@code x + y >= demand} in {@code [0, 2]^2}, on backends that lie. At 3, that is 4. */
class CheckedLpTest {
    @Test
    void anHonestOptimumIsProved() {
        try (SolveContext context = Fixtures.context();
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.SOLVED);
            assertThat(lp.point()).containsExactly(new double[] {2, 1}, within(1e-9));
            assertThat(lp.bound()).isBetween(4 - 1e-9, 4.0);
        }
    }

    @Test
    void trueInfeasibilityIsProvedWithOrWithoutTheBackendsRay() {
        for (SolveContext context : List.of(Fixtures.context(), lying("infeasibilityProof", arguments -> false))) {
            try (context;
                    CheckedLp lp = lp(context, 5)) {
                assertThat(lp.solve()).isEqualTo(LpOutcome.INFEASIBLE);
            }
        }
    }

    @Test
    void aFalseObjectiveDoesNotRaiseTheBound() {
        try (SolveContext context = lying("objective", arguments -> 100.0);
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.SOLVED);
            assertThat(lp.bound()).isBetween(4 - 1e-9, 4.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-7, 0, 2.5, 1e9, Double.NaN, POSITIVE_INFINITY})
    void falseDualsOnlyWeakenTheBound(double dual) {
        try (SolveContext context = lying("rowDuals", filling(dual));
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.SOLVED);
            assertThat(lp.bound()).isLessThan(4);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INFEASIBLE", "UNBOUNDED", "INFEASIBLE_OR_UNBOUNDED", "UNKNOWN"})
    void aFalseStatusIsNotBelieved(LinearStatus status) {
        try (SolveContext context = lying("solve", arguments -> status);
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.DOUBTFUL);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aFalseRayIsNoProof(double multiplier) {
        Function<Object[], Object> ray = filling(multiplier).andThen(nothing -> true);
        try (SolveContext context =
                        lying(Map.of("solve", arguments -> LinearStatus.INFEASIBLE, "infeasibilityProof", ray));
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.DOUBTFUL);
        }
    }

    @Test
    void aPointThatIsNoNumberIsDoubtful() {
        try (SolveContext context = lying("point", filling(Double.NaN));
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.DOUBTFUL);
        }
    }

    @Test
    void aSolverThatThrowsIsReplacedWithAWarning() {
        AtomicInteger calls = new AtomicInteger();
        Function<Object[], Object> failingOnce = arguments -> {
            if (calls.getAndIncrement() == 0) {
                throw new IllegalStateException("out of order");
            }
            return 0L;
        };
        try (SolveContext context = lying("iterations", failingOnce);
                CheckedLp lp = lp(context, 3)) {
            assertThat(lp.solve()).isEqualTo(LpOutcome.SOLVED);
            assertThat(lp.bound()).isBetween(4 - 1e-9, 4.0);
            assertThat(context.warnings()).singleElement().asString().contains("out of order");
        }
    }

    private static CheckedLp lp(SolveContext context, double demand) {
        CheckedLp lp = new CheckedLp(context);
        lp.addColumns(new double[] {0, 0}, new double[] {2, 2});
        lp.addRows(List.of(Row.builder().add(0, 1).add(1, 1).atLeast(demand)));
        lp.minimize(Row.builder().add(0, 1).add(1, 2).atLeast(0));
        return lp;
    }

    private static Function<Object[], Object> filling(double value) {
        return arguments -> {
            Arrays.fill((double[]) arguments[0], value);
            return arguments[0];
        };
    }

    private static SolveContext lying(String method, Function<Object[], Object> lie) {
        return lying(Map.of(method, lie));
    }

    /** HiGHS, but for these methods of its solvers. */
    private static SolveContext lying(Map<String, Function<Object[], Object>> lies) {
        Function<Object[], Object> open =
                arguments -> overriding(LinearSolver.class, Fixtures.HIGHS.open((Workload) arguments[0]), lies);
        return new SolveContext(
                overriding(LinearBackend.class, Fixtures.HIGHS, Map.of("open", open)), POSITIVE_INFINITY, Set.of());
    }

    private static <T> T overriding(Class<T> type, T real, Map<String, Function<Object[], Object>> methods) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> methods.containsKey(method.getName())
                        ? methods.get(method.getName()).apply(arguments)
                        : method.invoke(real, arguments)));
    }
}
