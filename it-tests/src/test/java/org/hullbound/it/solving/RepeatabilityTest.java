package org.hullbound.it.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.endless;
import static org.hullbound.it.solving.Problems.marketSplit;
import static org.hullbound.it.solving.Problems.norm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepeatabilityTest {
    private static final Model MODEL = splitWithSurface();

    @ParameterizedTest
    @EnumSource(names = {"BRANCH_AND_CUT", "FNN_MIP"})
    void oneThreadGivesTheSamePointAndNodeCountWhateverRunsBesideIt(Method method)
            throws InterruptedException, ExecutionException {
        Callable<SolveResult> solve = () -> SOLVER.solve(MODEL, ONE_THREAD.withMethod(method));
        SolveResult alone = SOLVER.solve(MODEL, ONE_THREAD.withMethod(method));
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        assertThat(alone.nodes()).isGreaterThan(1);

        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            for (Future<SolveResult> future : pool.invokeAll(Collections.nCopies(3, solve))) {
                SolveResult result = future.get();
                assertThat(result.nodes()).isEqualTo(alone.nodes());
                assertThat(result.bound()).isEqualTo(alone.bound());
                assertThat(result.solution().orElseThrow().toMap())
                        .isEqualTo(alone.solution().orElseThrow().toMap());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aSolveThatIsStoppedLeavesAnotherRunning() {
        AtomicReference<SolveResult> inner = new AtomicReference<>();
        SolveResult outer = SOLVER.solve(MODEL, ONE_THREAD, new SolveListener() {
            @Override
            public void onSolution(Solution solution, Progress progress) {
                if (inner.get() == null) {
                    inner.set(SOLVER.solve(endless(), ONE_THREAD.withNodeLimit(2)));
                }
            }
        });
        assertThat(inner.get().status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(outer.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theListenerHearsTheRouteAndThenEverBetterPointsUnderTrueBounds() {
        List<Object> events = new ArrayList<>();
        List<Double> objectives = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        SolveResult result = SOLVER.solve(MODEL, SolveOptions.defaults().withThreads(3), new SolveListener() {
            @Override
            public void onStart(Route route) {
                events.add(route);
            }

            @Override
            public void onProgress(Progress progress) {
                events.add(progress);
                progress.bound().ifPresent(bounds::add);
            }

            @Override
            public void onSolution(Solution solution, Progress progress) {
                objectives.add(solution.objective());
                onProgress(progress);
            }
        });
        double optimum = result.objective().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(events).startsWith(result.route()).containsOnlyOnce(result.route());
        assertThat(objectives)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates()
                .endsWith(optimum);
        assertThat(bounds).isNotEmpty().allMatch(bound -> bound <= optimum + 1e-9);
    }

    /** Branches on binaries and on network inputs. */
    private static Model splitWithSurface() {
        Model split = marketSplit(2, 9).build();
        ModelBuilder model = split.toBuilder();
        List<Variable> inputs = model.continuous("u", 3, -1, 2);
        model.require("budget", LinearExpr.sum(inputs).between(0.5, 1.5));
        return model.minimize(split.objective()
                        .minus(model.addSurrogate("norm", norm(3), inputs).output(0)))
                .build();
    }
}
