package org.hullbound.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Structure;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;

class NativeMemoryTest {
    private static final long MEGABYTE = 1 << 20;

    private final LinearBackend highs = new HighsBackend();

    /** The {@code mallinfo2} of glibc. */
    @Structure.FieldOrder("fields")
    public static final class MallocInfo extends Structure implements Structure.ByValue {
        public long[] fields = new long[10];
    }

    @Test
    void tenThousandSolversLeaveNothingBehind() {
        solveAndClose(1000);
        long before = allocatedBytes();
        solveAndClose(10_000);
        long growth = allocatedBytes() - before;

        // The JVM allocates too, so the yardstick is what a tenth as many solvers hold when they stay open.
        List<LinearSolver> open = IntStream.range(0, 1000).mapToObj(this::solve).toList();
        long held = allocatedBytes() - before - growth;
        open.forEach(LinearSolver::close);
        assertThat(held).isGreaterThan(20 * MEGABYTE);
        assertThat(growth).isLessThan(held / 2);
    }

    private void solveAndClose(int count) {
        for (int k = 0; k < count; k++) {
            solve(k).close();
        }
    }

    /** One in twenty is a MIP, which has a thread and a callback of its own. */
    private LinearSolver solve(int index) {
        boolean mip = index % 20 == 0;
        LinearSolver solver = highs.open(mip ? Workload.singleSolve(2, 0) : Workload.repeatedLps());
        solver.addColumns(new double[] {0, 0}, new double[] {9, 9}, new double[] {-3, -5});
        solver.addRows(List.of(Row.builder().add(0, 3).add(1, 2).atMost(19)));
        if (mip) {
            solver.makeInteger(new int[] {0});
        }
        assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.OPTIMAL);
        return solver;
    }

    private static long allocatedBytes() {
        try {
            Function mallinfo = Function.getFunction(Platform.C_LIBRARY_NAME, "mallinfo2");
            long[] fields = ((MallocInfo) mallinfo.invoke(MallocInfo.class, new Object[0])).fields;
            long mapped = fields[4];
            long onHeap = fields[7];
            return mapped + onHeap;
        } catch (UnsatisfiedLinkError e) {
            return abort("Only glibc 2.33 and later tell how much is allocated.");
        }
    }
}
