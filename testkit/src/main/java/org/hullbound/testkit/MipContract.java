package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hullbound.testkit.Program.INF;
import static org.hullbound.testkit.Program.row;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;

/** Integer columns. */
abstract class MipContract extends ContractPart {
    MipContract(LinearBackend backend) {
        super(backend);
    }

    @Test
    void findsTheIntegerOptimumAndFollowsChanges() {
        Program mip = Programs.knapsack(openMip());
        mip.assertOptimum(-21);
        assertThat(mip.point()).containsExactly(new double[] {0, 1, 1, 1}, within(1e-6));
        mip.bound(1, 0, 0);
        mip.assertOptimum(-18);
        mip.cost(3, 1);
        mip.assertOptimum(-14);
    }

    @Test
    void roundsFractionalBoundsInwards() {
        openMip().column(-2.5, 3.5, 1).column(-2.5, 3.5, -1).integer(0, 1).assertOptimum(-5);
    }

    @Test
    void reportsThatNoWholeNumbersFit() {
        Program mip = openMip().column(0, 5, 1).column(0, 5, 1).add(row(3, 3, 2, 2));
        assertThat(mip.integer(0, 1).solve()).isEqualTo(LinearStatus.INFEASIBLE);
        assertThat(mip.solver.hasPoint()).isFalse();
    }

    @Test
    void reportsAnUnboundedMip() {
        Program mip = openMip().column(0, INF, -1).column(0, INF, 0).add(row(-1, 1, 1, -1));
        assertThat(mip.integer(0).solve()).isIn(LinearStatus.UNBOUNDED, LinearStatus.INFEASIBLE_OR_UNBOUNDED);
        assertThat(mip.solver.bound()).isEqualTo(-INF);
    }

    @Test
    void agreesWithAListingOfAllPoints() {
        Random random = new Random(5);
        for (int trial = 0; trial < 15; trial++) {
            Program mip = openMip();
            double best = randomKnapsack(mip, random);
            mip.assertOptimum(best);
        }
    }

    @Test
    void aLooseGapStillGivesATrueBound() {
        assumeAbility(Ability.MIP);
        Random random = new Random(6);
        for (int trial = 0; trial < 10; trial++) {
            Program mip = open(Workload.singleSolve(1, 0.2));
            double best = randomKnapsack(mip, random);
            assertThat(mip.solve()).isEqualTo(LinearStatus.OPTIMAL);
            mip.assertPointFits();
            assertThat(mip.solver.bound()).isBetween(1.2 * mip.solver.objective() - 1e-6, best + 1e-6);
        }
    }

    @Test
    void whatTheObserverHearsIsTrue() {
        Program mip = openMip();
        double best = randomKnapsack(mip, new Random(8));
        List<double[]> points = new CopyOnWriteArrayList<>();
        List<Double> bounds = new CopyOnWriteArrayList<>();
        mip.solver.observe(new MipObserver() {
            @Override
            public void onBound(long nodes, double bound) {
                bounds.add(bound);
            }

            @Override
            public void onPoint(double[] point) {
                points.add(point);
            }
        });
        mip.assertOptimum(best);
        assertThat(bounds).allMatch(bound -> bound <= best + 1e-6);
        assertThat(points.stream().map(mip::assertFeasible).toList()).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void threadCountsMayDifferFromSolveToSolve() {
        assumeAbility(Ability.MIP);
        for (int threads : new int[] {1, 2, 1, 3}) {
            Programs.knapsack(open(Workload.singleSolve(threads, 0))).assertOptimum(-21);
            Programs.workshop(openLp()).assertOptimum(-36);
        }
    }

    /** Writes a knapsack with two rows, and returns its optimum. */
    private static double randomKnapsack(Program empty, Random random) {
        int items = 12;
        double[] values = random.doubles(items, -9, -1).toArray();
        Row worth = row(-INF, INF, values);
        for (double value : values) {
            empty.column(0, 1, value);
        }
        empty.add(
                        row(-INF, 25, random.doubles(items, 1, 9).toArray()),
                        row(-INF, 25, random.doubles(items, 1, 9).toArray()))
                .integer(IntStream.range(0, items).toArray());
        return IntStream.range(0, 1 << items)
                .mapToObj(choice -> IntStream.range(0, items)
                        .mapToDouble(item -> (choice >> item) & 1)
                        .toArray())
                .filter(point -> empty.rows.stream().allMatch(row -> row.violation(point) <= 0))
                .mapToDouble(worth::activity)
                .min()
                .orElseThrow();
    }
}
