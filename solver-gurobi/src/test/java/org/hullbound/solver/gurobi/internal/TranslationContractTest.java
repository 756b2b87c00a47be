package org.hullbound.solver.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.solver.gurobi.GurobiBackend;
import org.hullbound.solver.highs.HighsBackend;
import org.hullbound.testkit.LinearBackendContract;
import org.junit.jupiter.api.Test;

/** The whole contract, on our translation with a simulated Gurobi behind the seam. It needs no licence. */
class TranslationContractTest extends LinearBackendContract {
    @Override
    protected LinearBackend backend() {
        return new LinearBackend() {
            @Override
            public String name() {
                return "gurobi";
            }

            @Override
            public String description() {
                return "The translation to Gurobi, over HiGHS";
            }

            @Override
            public Set<Ability> abilities() {
                return new GurobiBackend().abilities();
            }

            @Override
            public Optional<String> whyUnavailable() {
                return new HighsBackend().whyUnavailable();
            }

            @Override
            public LinearSolver open(Workload workload) {
                return new Environments(new SimulatedLibrary(workload), task -> {}).open(workload);
            }
        };
    }

    @Test
    void aDoubtfulStatusIsNeverAnAnswer() {
        assertThat(IntStream.of(
                                GRB.Status.LOADED,
                                GRB.Status.CUTOFF,
                                GRB.Status.ITERATION_LIMIT,
                                GRB.Status.NUMERIC,
                                GRB.Status.SUBOPTIMAL,
                                99)
                        .mapToObj(Optimizer::status))
                .containsOnly(LinearStatus.UNKNOWN);
        assertThat(Optimizer.status(GRB.Status.UNBOUNDED)).isEqualTo(LinearStatus.INFEASIBLE_OR_UNBOUNDED);
    }
}
