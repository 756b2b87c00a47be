package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.testkit.Program.INF;
import static org.hullbound.testkit.Program.assertNear;
import static org.hullbound.testkit.Program.row;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;

/** Changes in place, warm starts, and solvers side by side. */
abstract class ChangeContract extends ContractPart {
    ChangeContract(LinearBackend backend) {
        super(backend);
    }

    @ForEachWorkload
    void followsEachKindOfChange(Workload workload) {
        Program lp = Programs.workshop(open(workload));
        lp.assertOptimum(-36);
        lp.bound(1, 0, 3);
        lp.assertOptimum(-27);
        lp.cost(0, 1);
        lp.assertOptimum(-15);
        lp.add(row(5, INF, 1, 1)).assertOptimum(-13);
        lp.boundRow(3, 6, INF);
        lp.assertOptimum(-12);
        lp.column(0, 10, -1).add(row(-INF, 4, 0, 1, 1)).assertOptimum(-13);
        lp.delete(3);
        lp.assertOptimum(-16);
    }

    @ForEachWorkload
    void laterRowsMoveUpAfterADeletion(Workload workload) {
        Program lp = open(workload).column(0, INF, -1);
        IntStream.rangeClosed(1, 5).forEach(limit -> lp.add(row(-INF, limit, 1)));
        lp.assertOptimum(-1);
        lp.solver.deleteRows(3, new int[] {0, 1, 3, 4});
        lp.solver.setRowBounds(0, -INF, 7);
        assertThat(lp.solve()).isEqualTo(LinearStatus.OPTIMAL);
        assertNear(lp.solver.objective(), -5);
    }

    @Test
    void keepsNoArrayOfTheCallers() {
        Program lp = openLp();
        double[] lower = {1};
        double[] costs = {2};
        lp.solver.addColumns(lower, new double[] {9}, costs);
        lower[0] = 5;
        costs[0] = -1;
        assertThat(lp.solve()).isEqualTo(LinearStatus.OPTIMAL);
        assertNear(lp.solver.objective(), 2);
    }

    @Test
    void aLongRunOfChangesAgreesWithFreshSolves() {
        Random random = new Random(7);
        Program lp = Programs.randomLp(openLp(), random, 25, 20, 5);
        int optimal = 0;
        int steps = 400;
        for (int step = 0; step < steps; step++) {
            change(lp, random);
            LinearStatus status = lp.solve();
            try (Program fresh = lp.copyInto(new Program(backend.open(Workload.repeatedLps())))) {
                assertThat(status).as("step %d", step).isEqualTo(fresh.solve());
                if (status == LinearStatus.OPTIMAL) {
                    optimal++;
                    assertNear(lp.solver.objective(), fresh.solver.objective());
                    assertProvedOptimal(lp);
                } else {
                    assertProvedInfeasible(lp, status);
                    IntStream.range(0, lp.columns()).forEach(column -> lp.bound(column, -2, 2));
                }
            }
        }
        assertThat(optimal).as("optimal steps").isBetween(steps / 2, steps - 3);
    }

    private static void change(Program lp, Random random) {
        int column = random.nextInt(lp.columns());
        double from = 4 * random.nextDouble() - 2.5;
        switch (random.nextInt(5)) {
            case 0 -> lp.cost(column, random.nextGaussian());
            case 1 -> lp.add(Programs.randomRow(random, lp.columns(), 5));
            case 2 -> lp.delete(random.nextInt(lp.rows.size()));
            default -> lp.bound(column, from, from + random.nextInt(3));
        }
    }

    private void assertProvedOptimal(Program lp) {
        lp.assertPointFits();
        if (can(Ability.DUALS)) {
            assertNear(lp.provenBound(lp.duals(), true), lp.solver.objective());
        }
    }

    private static void assertProvedInfeasible(Program lp, LinearStatus status) {
        assertThat(status).isEqualTo(LinearStatus.INFEASIBLE);
        double[] proof = new double[lp.rows.size()];
        if (lp.solver.infeasibilityProof(proof)) {
            assertThat(lp.provenBound(proof, false)).isPositive();
        }
    }

    @Test
    void theBasisSaysWhichBoundsBind() {
        assumeAbility(Ability.WARM_START);
        Program lp =
                Programs.workshop(openLp()).column(1, 2, 1).column(1, 2, -1).column(-INF, INF, 1);
        lp.add(row(3, 4, 0, 0, 0, 0, 1)).assertOptimum(-34);
        BasisStatus[] columns = new BasisStatus[5];
        BasisStatus[] rows = new BasisStatus[4];
        assertThat(lp.solver.basis(columns, rows)).isTrue();
        BasisStatus basic = BasisStatus.BASIC;
        assertThat(columns).containsExactly(basic, basic, BasisStatus.AT_LOWER, BasisStatus.AT_UPPER, basic);
        assertThat(rows).containsExactly(basic, BasisStatus.AT_UPPER, BasisStatus.AT_UPPER, BasisStatus.AT_LOWER);
    }

    @Test
    void anOptimalBasisSavesAnotherSolverItsIterations() {
        assumeAbility(Ability.WARM_START);
        Program cold = Programs.randomLp(openLp(), new Random(3), 60, 60, 6);
        assertThat(cold.solve()).isEqualTo(LinearStatus.OPTIMAL);
        BasisStatus[] columns = new BasisStatus[60];
        BasisStatus[] rows = new BasisStatus[60];
        assertThat(cold.solver.basis(columns, rows)).isTrue();

        Program warm = cold.copyInto(openLp());
        warm.solver.setBasis(columns, rows);
        warm.assertOptimum(cold.solver.objective());
        assertThat(warm.solver.iterations()).isLessThanOrEqualTo(cold.solver.iterations() / 10);

        warm.solver.forgetBasis();
        warm.assertOptimum(cold.solver.objective());
        assertThat(warm.solver.iterations()).isGreaterThanOrEqualTo(cold.solver.iterations() / 2);
    }

    @Test
    void anUnusableBasisDoesNoHarm() {
        assumeAbility(Ability.WARM_START);
        Program lp = Programs.workshop(openLp());
        for (BasisStatus status : BasisStatus.values()) {
            BasisStatus[] all = new BasisStatus[3];
            Arrays.fill(all, status);
            lp.solver.setBasis(all, all);
            lp.assertOptimum(-36);
        }
    }

    @Test
    void solversOnSeveralThreadsDoNotInterfere() throws InterruptedException, ExecutionException {
        List<Callable<Double>> walks = IntStream.range(0, 6)
                .<Callable<Double>>mapToObj(seed -> () -> walk(seed))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            List<Future<Double>> together = pool.invokeAll(walks);
            for (int seed = 0; seed < walks.size(); seed++) {
                assertNear(together.get(seed).get(), walk(seed));
            }
        } finally {
            pool.shutdown();
        }
    }

    /** The sum of the optima along a run of changes. Seeds differ in how many threads they ask for. */
    private double walk(int seed) {
        Random random = new Random(seed);
        Workload workload = seed % 3 == 0 ? Workload.repeatedLps() : Workload.singleSolve(seed % 3, 0);
        try (Program lp = Programs.randomLp(new Program(backend.open(workload)), random, 15, 10, 4)) {
            double sum = 0;
            for (int step = 0; step < 20; step++) {
                lp.cost(random.nextInt(lp.columns()), random.nextGaussian());
                assertThat(lp.solve()).isEqualTo(LinearStatus.OPTIMAL);
                sum += lp.solver.objective();
            }
            return sum;
        }
    }

    @Test
    void aSolverMayMoveBetweenThreads() {
        Program lp = Programs.workshop(openLp());
        lp.assertOptimum(-36);
        lp.bound(1, 0, 3);
        CompletableFuture.runAsync(() -> lp.assertOptimum(-27)).join();
    }
}
