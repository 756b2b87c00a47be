package org.hullbound.solver.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Queue;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;

class EnvironmentsTest {
    private static final Workload LPS = Workload.repeatedLps();

    private final SimulatedLibrary gurobi = new SimulatedLibrary(LPS);
    private final Queue<Runnable> timers = new ArrayDeque<>();
    private final Environments environments = new Environments(gurobi, timers::add);

    @Test
    void solversInTurnShareOneLicenceAndNoParameters() {
        for (int node = 0; node < 100; node++) {
            environments.open(LPS).close();
            environments.open(Workload.singleSolve(2, 0.5)).close();
        }
        assertThat(gurobi.started).hasSize(1);
        assertThat(timers).hasSize(1);
        assertThat(gurobi.lastModel.parameters).containsEntry("MIPGap", 0.5).doesNotContainKey("Presolve");
    }

    @Test
    void solversThatAreOpenTogetherShareNoEnvironment() {
        LinearSolver closedTwice = environments.open(LPS);
        closedTwice.close();
        closedTwice.close();
        LinearSolver first = environments.open(LPS);
        LinearSolver second = environments.open(LPS);
        assertThat(gurobi.started).hasSize(2);
        assertThatThrownBy(() -> closedTwice.solve(Limits.NONE)).isInstanceOf(IllegalStateException.class);
        first.close();
        second.close();
    }

    @Test
    void licencesGoBackOnceGurobiHasLainUnused() {
        environments.open(LPS).close();
        LinearSolver busy = environments.open(LPS);
        environments.open(LPS).close();
        timers.remove().run();
        timers.remove().run();
        busy.close();
        timers.remove().run();
        assertThat(gurobi.licencesHeld()).isEqualTo(2);

        timers.remove().run();
        assertThat(gurobi.licencesHeld()).isZero();
        assertThat(timers).isEmpty();

        environments.open(LPS).close();
        assertThat(gurobi.licencesHeld()).isOne();
    }

    @Test
    void anEnvironmentThatFailedIsReplaced() {
        LinearSolver solver = environments.open(LPS);
        gurobi.started.get(0).failed = true;
        solver.close();
        environments.open(LPS).close();
        assertThat(gurobi.started).hasSize(2);
        assertThat(gurobi.licencesHeld()).isOne();
    }
}
