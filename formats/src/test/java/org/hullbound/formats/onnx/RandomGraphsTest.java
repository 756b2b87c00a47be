package org.hullbound.formats.onnx;

import static org.assertj.core.api.Assertions.assertThat;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.hullbound.api.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Holds the reader against ONNX Runtime on seeded random graphs. A failure names its seed and its graph. */
class RandomGraphsTest {
    private static final int CASES = Integer.getInteger("hullbound.cases", 300);
    private static final int FIRST_SEED = Integer.getInteger("hullbound.firstSeed", 0);

    private interface Trial {
        /** Whether there were two answers to compare. */
        boolean compare(Random random) throws OrtException;
    }

    @Test
    void continuousGraphsAreReadAndMatch() {
        assertCompares(1, random -> {
            RandomGraphs.continuous(random).assertMatchesRuntime(halves(random));
            return true;
        });
    }

    @Test
    void graphsWithMasksMatchOrAreRefused() {
        assertCompares(0.1, random -> matchesUnlessRefused(RandomGraphs.masked(random), halves(random)));
    }

    @Test
    void graphsOfIntegersMatchWithinTheirLimitsOrAreRefused() {
        assertCompares(0.2, random -> {
            OnnxGraph graph = RandomGraphs.ofIntegers(random);
            try {
                double[] ends = graph.read().inputLimits().stream()
                        .flatMapToDouble(range -> Arrays.stream(new double[] {range.lower(), range.upper()}))
                        .toArray();
                double lower = ends.length == 0 ? -1e9 : Math.max(-1e9, ends[0]);
                double upper = ends.length == 0 ? 1e9 : Math.min(1e9, ends[1]);
                graph.assertMatchesRuntime(() -> {
                    double size = Math.floor(Math.pow(10, 11 * random.nextDouble() - 1));
                    return Math.max(lower, Math.min(upper, random.nextBoolean() ? size : -size));
                });
                return true;
            } catch (InvalidInputException refused) {
                return false;
            }
        });
    }

    @Test
    void constantsOfEveryTypeFoldToTheSameBits() {
        assertCompares(0.4, random -> {
            OnnxGraph graph = RandomConstants.graph(random).giving(DataType.DOUBLE);
            double[] ours;
            try {
                ours = graph.read().evaluate(0);
            } catch (InvalidInputException refused) {
                // The runtime is not asked for what is undefined, since a division by zero would end the process.
                assertThat(refused.fault()).as("%s", graph).containsAnyOf("does not define", "NaN or infinite");
                return false;
            }
            try (OrtSession session = OnnxGraph.open(graph.bytes())) {
                OnnxGraph.assertClose(ours, graph.run(session, 0), 0, graph);
                return true;
            }
        });
    }

    private static boolean matchesUnlessRefused(OnnxGraph graph, DoubleSupplier coordinates) throws OrtException {
        try {
            graph.assertMatchesRuntime(coordinates);
            return true;
        } catch (InvalidInputException refused) {
            assertThat(refused.fault()).as("%s", graph).contains("continuous");
            return false;
        }
    }

    /** Points on a grid, where comparisons tie often. */
    private static DoubleSupplier halves(Random random) {
        return () -> random.nextInt(-4, 5) / 2.0;
    }

    /** Fails too where less than a share of the graphs could be compared. */
    private static void assertCompares(double share, Trial trial) {
        int compared = 0;
        List<String> failures = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + CASES && failures.size() < 20; seed++) {
            try {
                compared += trial.compare(new Random(new SplittableRandom(seed).nextLong())) ? 1 : 0;
            } catch (OrtException e) {
                if (e.getCode() != OrtException.OrtErrorCode.ORT_NOT_IMPLEMENTED) {
                    failures.add("seed " + seed + ": " + e);
                }
            } catch (AssertionError | InvalidInputException e) {
                failures.add("seed " + seed + ": " + e);
            }
        }
        assertThat(failures).isEmpty();
        assertThat((double) compared).isGreaterThanOrEqualTo(share * CASES);
    }
}
