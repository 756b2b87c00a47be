package org.hullbound.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;

/** Limits, interruption and closing. The models run far longer than the limits, so no test depends on speed. */
abstract class StoppingContract extends ContractPart {
    StoppingContract(LinearBackend backend) {
        super(backend);
    }

    @ForEachWorkload
    void anLpStopsAtItsTimeLimit(Workload workload) {
        Program lp = Programs.longLp(open(workload));
        assertThat(lp.solver.solve(Limits.seconds(0.05))).isEqualTo(LinearStatus.TIME_LIMIT);
        assertThat(lp.solver.hasPoint()).isFalse();
        assertThat(lp.solver.bound()).isEqualTo(-Program.INF);
    }

    @ForEachWorkload
    void aSolverGoesOnAfterALimit(Workload workload) {
        Program lp = Programs.workshop(open(workload));
        assertThat(lp.solver.solve(Limits.seconds(0))).isIn(LinearStatus.TIME_LIMIT, LinearStatus.OPTIMAL);
        lp.assertOptimum(-36);
    }

    @Test
    void aMipStopsAtItsTimeLimit() {
        Program mip = Programs.endlessMip(openMip());
        assertThat(mip.solver.solve(Limits.seconds(0.3))).isEqualTo(LinearStatus.TIME_LIMIT);
        assertSoundSoFar(mip);
    }

    @Test
    void aMipStopsAtItsNodeLimit() {
        Program mip = Programs.endlessMip(openMip());
        assertThat(mip.solver.solve(new Limits(Program.INF, 5))).isEqualTo(LinearStatus.NODE_LIMIT);
        assertThat(mip.solver.nodes()).isBetween(1L, 50L);
        assertSoundSoFar(mip);
    }

    @ForEachWorkload
    void aRunningLpIsInterrupted(Workload workload) {
        assertInterrupted(Programs.longLp(open(workload)));
    }

    @Test
    void aRunningMipIsInterrupted() {
        Program mip = Programs.endlessMip(openMip());
        assertInterrupted(mip);
        assertSoundSoFar(mip);
    }

    @ForEachWorkload
    void anInterruptionEndsEveryLaterSolve(Workload workload) {
        Program lp = Programs.workshop(open(workload));
        lp.solver.interrupt();
        assertThat(lp.solve()).isEqualTo(LinearStatus.INTERRUPTED);
        lp.bound(0, 0, 1);
        assertThat(lp.solve()).isEqualTo(LinearStatus.INTERRUPTED);
        Programs.workshop(open(workload)).assertOptimum(-36);
    }

    @Test
    void closingTwiceAndInterruptingAfterwardsAreHarmless() {
        Program lp = Programs.workshop(openLp());
        lp.assertOptimum(-36);
        lp.close();
        assertThatCode(lp::close).doesNotThrowAnyException();
        assertThatCode(lp.solver::interrupt).doesNotThrowAnyException();
    }

    private static void assertInterrupted(Program program) {
        CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS).execute(program.solver::interrupt);
        assertThat(program.solve()).isEqualTo(LinearStatus.INTERRUPTED);
    }

    /** The relaxation of the market split is worth 0, and a short search cannot lift that far. */
    private static void assertSoundSoFar(Program mip) {
        assertThat(mip.solver.bound()).isLessThan(1.5);
        if (mip.solver.hasPoint()) {
            mip.assertPointFits();
        }
    }
}
