package org.hullbound.it.solving;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.it.solving.Problems.ABS;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.assertOptimal;
import static org.hullbound.it.solving.Problems.curve;
import static org.hullbound.it.solving.Problems.endless;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way to end a solve early. The timeout only keeps a missed stop from hanging the build. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    static Stream<Arguments> methodsAndThreads() {
        return Stream.of(
                Arguments.of(Method.BRANCH_AND_CUT, 1), Arguments.of(Method.BRANCH_AND_CUT, 3),
                Arguments.of(Method.FNN_MIP, 1), Arguments.of(Method.ICNN_BB, 1));
    }

    @ParameterizedTest
    @MethodSource("methodsAndThreads")
    void atTheTimeLimit(Method method, int threads) {
        SolveOptions options = options(method, threads).withTimeLimit(Duration.ofMillis(200));
        assertStopped(SOLVER.solve(endless(), options), Status.TIME_LIMIT);
    }

    @Test
    void withNoTimeAtAll() {
        SolveResult result = SOLVER.solve(endless(), ONE_THREAD.withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(result.nodes()).isZero();
        assertThat(result.bound()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"BRANCH_AND_CUT, 1, 1", "BRANCH_AND_CUT, 1, 25", "BRANCH_AND_CUT, 3, 25", "FNN_MIP, 1, 1"})
    void atTheNodeLimit(Method method, int threads, long limit) {
        SolveResult result = SOLVER.solve(endless(), options(method, threads).withNodeLimit(limit));
        assertStopped(result, Status.NODE_LIMIT);
        assertThat(result.nodes()).isEqualTo(limit);
        assertThat(result.bound().orElseThrow()).isCloseTo(-2, within(1e-3));
    }

    @Test
    void aLargeNetworkGivesAPointBeforeItsFirstNode() {
        Model model = ScalingBenchmark.budgeted(ScalingBenchmark.convex(2_000), 1, Sense.MAXIMIZE);
        List<Long> nodes = new ArrayList<>();
        SOLVER.solve(model, ONE_THREAD.withNodeLimit(1), new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                nodes.add(progress.nodes());
            }
        });
        assertThat(nodes).startsWith(0L);
    }

    @Test
    void aLimitThatIsJustEnoughDoesNotShow() {
        assertOptimal(SOLVER.solve(curve(Sense.MAXIMIZE, ABS, -1, 2), ONE_THREAD.withNodeLimit(1)), 2);
    }

    @ParameterizedTest
    @MethodSource("methodsAndThreads")
    void whenTheListenerAsks(Method method, int threads) {
        SolveListener impatient = new SolveListener() {
            private int asked;

            @Override
            public boolean shouldStop() {
                return ++asked > 2;
            }
        };
        assertStopped(SOLVER.solve(endless(), options(method, threads), impatient), Status.INTERRUPTED);
    }

    @ParameterizedTest
    @EnumSource(names = {"BRANCH_AND_CUT", "FNN_MIP"})
    void theLastAnnouncedPointIsKept(Method method) {
        AtomicReference<Solution> last = new AtomicReference<>();
        SolveResult result = SOLVER.solve(endless(), options(method, 1), new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                last.set(solution);
            }

            @Override
            public boolean shouldStop() {
                return last.get() != null;
            }
        });
        assertStopped(result, Status.INTERRUPTED);
        assertThat(result.solution()).containsSame(last.get());
    }

    @ParameterizedTest
    @MethodSource("methodsAndThreads")
    void whenTheThreadIsInterrupted(Method method, int threads) {
        Thread caller = Thread.currentThread();
        SolveResult result = SOLVER.solve(endless(), options(method, threads), new SolveListener() {
            @Override
            public void onProgress(Progress progress) {
                caller.interrupt();
            }
        });
        assertThat(Thread.interrupted()).as("the caller keeps its interrupt").isTrue();
        assertStopped(result, Status.INTERRUPTED);
    }

    @ParameterizedTest
    @CsvSource({
        "BRANCH_AND_CUT, onStart",
        "BRANCH_AND_CUT, onProgress",
        "BRANCH_AND_CUT, onSolution",
        "BRANCH_AND_CUT, shouldStop",
        "FNN_MIP, onProgress",
        "FNN_MIP, onSolution"
    })
    void whatAListenerThrowsReachesTheCaller(Method method, String callback) {
        RuntimeException thrown = new IllegalStateException(callback);
        SolveListener failing = (SolveListener) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SolveListener.class}, (proxy, called, arguments) -> {
                    if (called.getName().equals(callback)) {
                        throw thrown;
                    }
                    return false;
                });
        assertThatThrownBy(() -> SOLVER.solve(endless(), options(method, 2), failing))
                .isSameAs(thrown);
        assertNoThreadIsLeft();
    }

    private static SolveOptions options(Method method, int threads) {
        return SolveOptions.defaults().withMethod(method).withThreads(threads);
    }

    private static void assertStopped(SolveResult result, Status status) {
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.solution().stream()).allMatch(Solution::isFeasible);
        assertThat(result.bound().orElse(NEGATIVE_INFINITY))
                .isLessThan(result.objective().orElse(POSITIVE_INFINITY));
        assertNoThreadIsLeft();
    }

    private static void assertNoThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.startsWith("hullbound-w"));
    }
}
