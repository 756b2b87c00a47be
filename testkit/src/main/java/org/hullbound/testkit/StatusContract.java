package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.testkit.Program.INF;
import static org.hullbound.testkit.Program.row;

import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;

/** How an LP ends, and its duals. */
abstract class StatusContract extends ContractPart {
    StatusContract(LinearBackend backend) {
        super(backend);
    }

    @ForEachWorkload
    void findsTheOptimum(Workload workload) {
        Program lp = Programs.workshop(open(workload));
        lp.assertOptimum(-36);
        assertThat(lp.point()).containsExactly(new double[] {2, 6}, within(1e-7));
        assertThat(lp.solver.nodes()).isZero();
    }

    @ForEachWorkload
    void takesEveryKindOfBound(Workload workload) {
        open(workload)
                .column(-INF, INF, 1)
                .column(-INF, -2, -1)
                .column(3, 3, 2)
                .column(-7, INF, 1)
                .add(row(-4, 9, 1, 0, 1), row(-INF, INF, 1, 1, 1, 1), row(-8, -8, 0, 1, 0, 1))
                .assertOptimum(-7 + 2 + 6 - 6);
    }

    @ForEachWorkload
    void reportsInfeasibleRows(Workload workload) {
        Program lp = Programs.workshop(open(workload)).add(row(9, INF, 1, 1));
        assertThat(lp.solve()).isEqualTo(LinearStatus.INFEASIBLE);
        assertThat(lp.solver.hasPoint()).isFalse();
    }

    @ForEachWorkload
    void crossedBoundsAreInfeasibleUntilMended(Workload workload) {
        Program lp = Programs.workshop(open(workload));
        lp.bound(0, 2, 1);
        assertThat(lp.solve()).isEqualTo(LinearStatus.INFEASIBLE);
        lp.bound(0, 0, 1);
        lp.assertOptimum(-33);
        lp.boundRow(1, 5, 4);
        assertThat(lp.solve()).isEqualTo(LinearStatus.INFEASIBLE);
        lp.boundRow(1, 4, 4);
        lp.assertOptimum(-13);
    }

    @ForEachWorkload
    void reportsAnUnboundedObjective(Workload workload) {
        Program lp = open(workload).column(0, INF, -1).column(0, INF, 0).add(row(-1, 1, 1, -1));
        assertThat(lp.solve()).isIn(LinearStatus.UNBOUNDED, LinearStatus.INFEASIBLE_OR_UNBOUNDED);
        assertThat(lp.solver.bound()).isEqualTo(-INF);
    }

    @ForEachWorkload
    void anInfeasibleModelWithAFallingRayIsNotUnbounded(Workload workload) {
        Program lp = open(workload).column(0, INF, -1).column(0, INF, -1).add(row(1, INF, 1, -1), row(1, INF, -1, 1));
        assertThat(lp.solve()).isIn(LinearStatus.INFEASIBLE, LinearStatus.INFEASIBLE_OR_UNBOUNDED);
    }

    @ForEachWorkload
    void solvesModelsWithoutRowsOrColumns(Workload workload) {
        open(workload).assertOptimum(0);
        open(workload).column(1, 2, 3).column(1, 2, -1).assertOptimum(1);
        open(workload).add(row(-1, 1)).assertOptimum(0);
        assertThat(open(workload).add(row(1, 2)).solve()).isEqualTo(LinearStatus.INFEASIBLE);
        assertThat(open(workload).column(0, 1, 1).add(row(1, 2)).solve()).isEqualTo(LinearStatus.INFEASIBLE);
    }

    @ForEachWorkload
    void dualsAreNegativeAtUpperBoundsAndPositiveAtLowerOnes(Workload workload) {
        assumeAbility(Ability.DUALS);
        Program upper = Programs.workshop(open(workload));
        upper.assertOptimum(-36);
        assertThat(upper.duals()).containsExactly(new double[] {0, -1.5, -1}, within(1e-7));

        Program mixed = open(workload)
                .column(-INF, INF, 2)
                .column(-INF, INF, -3)
                .column(-INF, INF, 5)
                .add(row(4, 10, 4), row(-1, 2, 0, 1), row(1, 1, 0, 0, -1));
        mixed.assertOptimum(2 - 6 - 5);
        assertThat(mixed.duals()).containsExactly(new double[] {0.5, -3, -5}, within(1e-7));
    }

    @Test
    void anAbilityWorksExactlyWhereItIsDeclared() {
        Program lp = Programs.workshop(openLp());
        lp.assertOptimum(-36);
        assertOffered(Ability.DUALS, lp::duals);
        assertOffered(Ability.WARM_START, () -> lp.solver.basis(new BasisStatus[2], new BasisStatus[3]));
        assertOffered(Ability.MIP, () -> lp.integer(0).assertOptimum(-36));
    }

    private void assertOffered(Ability ability, Runnable use) {
        if (can(ability)) {
            use.run();
        } else {
            assertThatThrownBy(use::run).isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
