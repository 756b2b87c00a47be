package org.hullbound.it.solving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hullbound.it.solving.Problems.ONE_THREAD;
import static org.hullbound.it.solving.Problems.SOLVER;
import static org.hullbound.it.solving.Problems.marketSplit;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveResult;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
    @Test
    void aTreeThatOutgrowsTheHeapEndsWithItsBestPointAndBound() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx16m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InSmallHeap.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("MEMORY_LIMIT, branched true, feasible true, bound -2");
    }

    /** Runs in a JVM of its own. */
    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] arguments) {
            ModelBuilder model = marketSplit(7, 60);
            // Each open node keeps a basis, which these columns make large.
            model.continuous("idle", 4000, 0, 1);
            SolveResult result = SOLVER.solve(
                    model.build(), ONE_THREAD.withMethod(Method.BRANCH_AND_CUT).withTimeLimit(Duration.ofMinutes(2)));
            System.out.println(result.status() + ", branched " + (result.nodes() > 1) + ", feasible "
                    + result.solution().orElseThrow().isFeasible() + ", bound "
                    + Math.round(result.bound().orElseThrow()));
        }
    }
}
