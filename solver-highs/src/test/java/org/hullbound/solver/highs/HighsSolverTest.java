package org.hullbound.solver.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;

/** What HiGHS promises beyond the contract, where that leaves a backend the choice. */
class HighsSolverTest {
    private final LinearBackend highs = new HighsBackend();

    @Test
    void anInfeasibleLpComesWithItsProof() {
        try (LinearSolver solver = highs.open(Workload.repeatedLps())) {
            solver.addColumns(new double[] {0, 0}, new double[] {1, 1}, new double[] {1, 1});
            solver.addRows(List.of(Row.builder().add(0, 1).add(1, 1).atLeast(3)));
            assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.INFEASIBLE);
            double[] proof = new double[1];
            assertThat(solver.infeasibilityProof(proof)).isTrue();
            assertThat(proof[0]).isPositive();
        }
    }

    @Test
    void aLiftedRowKeepsItsScaleWhenRowsBeforeItGo() {
        try (LinearSolver solver = highs.open(Workload.repeatedLps())) {
            solver.addColumns(new double[] {2e14, 0}, new double[] {2e14, 10}, new double[] {0, -1});
            Row plain = Row.builder().add(1, 1).atMost(9);
            solver.addRows(List.of(plain, Row.builder().add(0, -1e-14).add(1, 1).atMost(1), plain));
            solver.deleteRows(1, new int[] {0});
            solver.setRowBounds(0, NEGATIVE_INFINITY, 4);
            assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.OPTIMAL);
            assertThat(solver.objective()).isCloseTo(-6, within(1e-7));
        }
    }

    @Test
    void aSolverThatHighsRejectedOrThatIsClosedMakesNoMoreNativeCalls() {
        LinearSolver solver = highs.open(Workload.repeatedLps());
        solver.addColumns(new double[] {0}, new double[] {1}, new double[] {1});
        assertThatThrownBy(
                        () -> solver.addRows(List.of(Row.builder().add(0, 1e16).atMost(1))))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("1e15");
        assertThatThrownBy(() -> solver.solve(Limits.NONE)).isInstanceOf(BackendException.class);
        solver.close();
        assertThatThrownBy(() -> solver.solve(Limits.NONE)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> solver.setCosts(1, new int[] {0}, new double[] {1}))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anObserverHearsOfPointsAndItsFailureReachesTheCaller() {
        try (LinearSolver solver = highs.open(Workload.singleSolve(1, 0))) {
            solver.addColumns(new double[] {0, 0}, new double[] {9, 9}, new double[] {-3, -5});
            solver.addRows(List.of(Row.builder().add(0, 3).add(1, 7).atMost(19)));
            solver.makeInteger(new int[] {0, 1});
            solver.observe(new MipObserver() {
                @Override
                public void onPoint(double[] point) {
                    throw new ArithmeticException("heard " + point.length + " values");
                }
            });
            assertThatThrownBy(() -> solver.solve(Limits.NONE)).hasMessage("heard 2 values");
        }
    }

    /** HiGHS does not ask about interruption in a MIP's root LP, which here outlasts the time limit. */
    @Test
    void aMipIsInterruptedInsideItsRootLp() {
        int size = 3000;
        Random random = new Random(1);
        try (LinearSolver solver = highs.open(Workload.singleSolve(1, 0))) {
            solver.addColumns(
                    random.doubles(size, -5, 0).toArray(),
                    random.doubles(size, 0, 5).toArray(),
                    random.doubles(size, -1, 1).toArray());
            for (int i = 0; i < size; i++) {
                Row.Builder row = Row.builder();
                random.ints(20, 0, size).forEach(column -> row.add(column, random.nextGaussian()));
                solver.addRows(List.of(row.atMost(random.nextDouble())));
            }
            solver.makeInteger(new int[] {0});
            CompletableFuture.delayedExecutor(700, TimeUnit.MILLISECONDS).execute(solver::interrupt);
            assertThat(solver.solve(Limits.seconds(3))).isEqualTo(LinearStatus.INTERRUPTED);
            solver.setCosts(1, new int[] {0}, new double[] {1});
            assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.INTERRUPTED);
        }
    }
}
