package org.hullbound.solver.highs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The standard output of an application that solves MIPs whose points HiGHS has to repair. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Only the Linux builds of HiGHS are silenced.")
class SilenceTest {
    @Test
    void holdsAllThatTheApplicationPrintsDuringASolveAndNothingElse() throws Exception {
        List<String> lines = outputWith("");
        assertThat(lines).containsOnly("from Java", "from C");
        assertThat(lines).filteredOn("from C"::equals).hasSize(lines.size() / 2);
    }

    @Test
    void wouldHoldALineOfHighsWithTheLibraryAsItWasBuilt(@TempDir Path folder) throws Exception {
        Path library = folder.resolve("libhighs.so.1");
        try (InputStream bundled = HighsBackend.class.getResourceAsStream(
                "internal/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1")) {
            Files.copy(bundled, library);
        }
        assertThat(outputWith(library.toString())).anyMatch(line -> line.startsWith("HighsMipSolverData"));
    }

    private static List<String> outputWith(String library) throws IOException, InterruptedException {
        Process application = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dhullbound.highs.library=" + library,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Application.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(application.getInputStream().readAllBytes(), UTF_8);
        assertThat(application.waitFor()).isZero();
        return output.lines().toList();
    }

    static final class Application implements MipObserver {
        private static final double BIG_M = 1e7;

        public static void main(String[] arguments) {
            for (int seed : new int[] {34, 74, 129, 134, 149}) {
                try (LinearSolver mip = new HighsBackend().open(Workload.singleSolve(1, 0))) {
                    addNeurons(mip, 3 + seed % 6, new Random(seed));
                    mip.observe(new Application());
                    mip.solve(Limits.NONE);
                }
            }
        }

        /** Another thread prints while HiGHS is at work. */
        @Override
        public void onPoint(double[] point) {
            CompletableFuture.runAsync(() -> {
                        System.out.println("from Java");
                        NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"from C"});
                    })
                    .join();
        }

        private static void addNeurons(LinearSolver mip, int neurons, Random random) {
            mip.addColumns(new double[] {-10, -10}, new double[] {10, 10}, new double[2]);
            for (int output = 2; output < 2 + 2 * neurons; output += 2) {
                int active = output + 1;
                mip.addColumns(new double[2], new double[] {BIG_M, 1}, new double[] {random.nextGaussian(), 0});
                double first = -random.nextGaussian();
                double second = -random.nextGaussian();
                double bias = random.nextGaussian();
                mip.addRows(List.of(
                        Row.builder()
                                .add(0, first)
                                .add(1, second)
                                .add(output, 1)
                                .atLeast(bias),
                        Row.builder()
                                .add(0, first)
                                .add(1, second)
                                .add(output, 1)
                                .add(active, BIG_M)
                                .atMost(bias + BIG_M),
                        Row.builder().add(output, 1).add(active, -BIG_M).atMost(0)));
                mip.makeInteger(new int[] {active});
            }
        }
    }
}
