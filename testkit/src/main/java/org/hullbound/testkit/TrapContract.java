package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.testkit.Program.INF;
import static org.hullbound.testkit.Program.assertNear;
import static org.hullbound.testkit.Program.row;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;

/** Faults that were seen in one solver, and that none may have. */
abstract class TrapContract extends ContractPart {
    TrapContract(LinearBackend backend) {
        super(backend);
    }

    @Test
    void aTimeLimitCountsFromItsOwnSolve() {
        Random random = new Random(2);
        Program lp = Programs.randomLp(openLp(), random, 30, 30, 5);
        double limit = 0.2;
        double total = 0;
        while (total < 3 * limit) {
            lp.cost(random.nextInt(lp.columns()), random.nextGaussian());
            long start = System.nanoTime();
            LinearStatus status = lp.solver.solve(Limits.seconds(limit));
            double seconds = 1e-9 * (double) (System.nanoTime() - start);
            total += seconds;
            if (seconds < limit / 2) {
                assertThat(status).isEqualTo(LinearStatus.OPTIMAL);
            }
        }
    }

    @Test
    void aCutOffRowNeverYieldsAWorsePoint() {
        Program mip = Programs.knapsack(openMip());
        mip.add(row(-INF, -18.5, -8, -11, -6, -4)).assertOptimum(-21);
        mip.boundRow(1, -INF, -21.5);
        assertThat(mip.solve()).isEqualTo(LinearStatus.INFEASIBLE);
    }

    @Test
    void aMalformedModelIsRejectedAndTheProcessLivesOn() {
        List<Consumer<Program>> faults = List.of(
                lp -> lp.add(row(0, 1, 1, Double.NaN)),
                lp -> lp.add(row(0, 1, 1, INF)),
                lp -> lp.add(row(Double.NaN, 1, 1, 1)),
                lp -> lp.add(row(0, 1, 1, 1, 1)),
                lp -> lp.bound(0, 0, Double.NaN),
                lp -> lp.cost(0, Double.NaN),
                lp -> lp.solver.setRowBounds(3, 0, 1),
                lp -> lp.solver.deleteRows(1, new int[] {3}),
                lp -> lp.solver.setCosts(1, new int[] {2}, new double[] {1}));
        for (Consumer<Program> fault : faults) {
            Program lp = Programs.workshop(openLp());
            assertThatThrownBy(() -> fault.andThen(Program::solve).accept(lp), "fault %d", faults.indexOf(fault))
                    .isInstanceOf(BackendException.class);
        }
        Programs.workshop(openLp()).assertOptimum(-36);
    }

    /** The presolve of HiGHS 1.12 calls this infeasible. The data are from that project's bug report 2585. */
    @Test
    void presolveDoesNotLoseAFeasibleMip() {
        Program mip = openMip();
        for (double cost : new double[] {-24, 5, 7.4, 9}) {
            mip.column(-100, 100, cost);
        }
        mip.add(
                row(-INF, 1216.06, 96.55, 0, -32.45, 88.78),
                row(-INF, -50.5404, -3.14, -78.02),
                row(-INF, 3.422, 0, 11.8, -21.94),
                row(-INF, -35.25, 0, 0, 91.59, -10.58),
                row(-INF, 411.403, 79.17, 1.73, 0, -73.23),
                row(-INF, 195.69, -10.61, -94.66, 0, 76.88));
        assertThat(mip.integer(2, 3).solve()).isEqualTo(LinearStatus.OPTIMAL);
        mip.assertPointFits();
    }

    @ForEachWorkload
    void aTinyCoefficientOnAWideColumnCounts(Workload workload) {
        for (double tiny : new double[] {1e-10, 1e-14}) {
            // With the term, y reaches 1 + 2. Without it, 1.
            Program lp = open(workload).column(2 / tiny, 2 / tiny, 0).column(0, 10, -1);
            if (lp.add(row(-INF, 1, -tiny, 1)).solve() != LinearStatus.UNKNOWN) {
                lp.assertOptimum(-3);
                if (can(Ability.DUALS)) {
                    assertNear(lp.duals()[0], -1);
                }
            }
        }
    }

    @ForEachWorkload
    void aHugeBoundIsNotInfinite(Workload workload) {
        Program lp = open(workload).column(0, 1e21, -1).column(0, INF, 0).add(row(0, INF, -1, 1));
        assertThat(lp.solve()).isIn(LinearStatus.OPTIMAL, LinearStatus.UNKNOWN);
    }

    @Test
    void aWarmSolveRecoversFromInfeasibleAndUnboundedOnes() {
        Program lp = open(Workload.repeatedLps()).column(0, 1, 0).column(0, INF, -1);
        lp.add(row(-INF, 0, -1e6, 1), row(-INF, 5, 1, 1e-3));
        for (int round = 0; round < 3; round++) {
            lp.bound(0, 0, 0);
            lp.assertOptimum(0);
            lp.bound(1, 1, INF);
            assertThat(lp.solve()).isEqualTo(LinearStatus.INFEASIBLE);
            lp.bound(0, 0, INF);
            lp.boundRow(1, -INF, INF);
            assertThat(lp.solve()).isIn(LinearStatus.UNBOUNDED, LinearStatus.INFEASIBLE_OR_UNBOUNDED);
            lp.boundRow(1, -INF, 5);
            lp.bound(1, 0, INF);
            lp.assertOptimum(-5 / (1e-3 + 1e-6));
        }
    }

    /** HiGHS calls some of these infeasible where it is set to scale by largest entries. */
    @Test
    void aChangeOfUnitsDoesNotChangeTheAnswer() {
        int columns = 10;
        int undecided = 0;
        int trials = 500;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed);
            double[] units = random.doubles(columns, -4, 4)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            try (Program plain = openLp();
                    Program scaled = openLp()) {
                for (double unit : units) {
                    double lower = random.nextInt(4) == 0 ? -INF : -random.nextInt(4);
                    double upper = random.nextInt(4) == 0 ? INF : random.nextInt(4);
                    double cost = random.nextInt(7) - 3;
                    plain.column(lower, upper, cost);
                    scaled.column(lower * unit, upper * unit, cost / unit);
                }
                for (int step = 0; step < 10; step++) {
                    double[] terms = IntStream.range(0, columns)
                            .mapToDouble(j -> random.nextInt(3) == 0 ? random.nextInt(9) - 4 : 0)
                            .toArray();
                    double limit = random.nextInt(7) - 2;
                    double factor = Math.pow(10, 8 * random.nextDouble() - 4);
                    plain.add(row(-INF, limit, terms));
                    Arrays.setAll(terms, j -> factor * terms[j] / units[j]);
                    undecided += agrees(scaled.add(row(-INF, factor * limit, terms)), plain) ? 0 : 1;
                }
            }
        }
        assertThat(undecided).as("solves that ended as UNKNOWN").isLessThan(trials / 5);
    }

    /** Fails on a wrong answer, and returns false for none. */
    private static boolean agrees(Program scaled, Program plain) {
        LinearStatus status = scaled.solve();
        if (status == LinearStatus.UNKNOWN) {
            return false;
        }
        LinearStatus expected = plain.solve();
        if (status == LinearStatus.INFEASIBLE_OR_UNBOUNDED || expected == LinearStatus.INFEASIBLE_OR_UNBOUNDED) {
            assertThat(List.of(status, expected)).doesNotContain(LinearStatus.OPTIMAL);
        } else {
            assertThat(status).isEqualTo(expected);
        }
        if (status == LinearStatus.OPTIMAL) {
            assertThat(scaled.solver.objective()).isCloseTo(plain.solver.objective(), within(1e-2));
        }
        return true;
    }
}
