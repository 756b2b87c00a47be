package org.hullbound.embedding.internal.fold;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hullbound.embedding.internal.net.Vectors;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The kernels of the search on planes. The result to read is {@code rate}: multiply-adds in a nanosecond of the thread's CPU
 * time, which other processes disturb far less than they do the clock.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 1)
@Fork(1)
public class FoldBenchmark {
    /** JMH adds such a counter up over the iterations, so there is only one of those. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Work {
        public double rate;
        private long multiplyAdds;
        private long start;

        @Setup(Level.Iteration)
        public void begin() {
            multiplyAdds = 0;
            start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        }

        @TearDown(Level.Iteration)
        public void end() {
            rate = (double) multiplyAdds / (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
    }

    /** Rows that fit the nearest cache. Deep in a tree they are short. */
    @State(Scope.Thread)
    public static class Rows {
        @Param({"16", "64", "256"})
        public int length;

        private double[][] rows;
        private double[] factors;
        private double[] sum;

        @Setup
        public void prepare() {
            Random random = new Random(1);
            rows = Stream.generate(() -> random.doubles(length, -1, 1).toArray())
                    .limit(12)
                    .toArray(double[][]::new);
            factors = random.doubles(rows.length, -1, 1).toArray();
            sum = new double[length];
        }
    }

    /** Five inputs and six layers of 50, on a box that leaves most neurons unstable or few. */
    @State(Scope.Thread)
    public static class Deep {
        @Param({"1", "0.03"})
        public double radius;

        private InputRanges box;
        private FoldedNet net;
        private Folder folder;
        private long multiplyAdds;

        @Setup
        public void prepare() {
            box = new InputRanges(new boolean[5]);
            for (int i = 0; i < box.size(); i++) {
                box.set(i, -radius, radius);
            }
            net = ExactNet.around(new double[5], new Random(1), 1, 50, 50, 50, 50, 50, 50)
                    .fold(box);
            folder = new Folder(net, () -> {});
            Backward backward = new Backward(net);
            for (int side = 0; side < 2 * net.neurons; side++) {
                double[] row = net.rows[side / 2];
                backward.begin(row.length);
                backward.add(side % 2 == 0 ? 1 : -1, row, 0);
                backward.substitute(net.rows, net.errors, net.lower, net.upper, null);
                multiplyAdds += row.length;
                for (int k = 0; k < row.length - net.inputs - 1; k++) {
                    double factor = backward.plane[net.inputs + 1 + k];
                    boolean used = factor < 0 || (factor > 0 && net.upper[k] > -net.lower[k]);
                    multiplyAdds += used ? net.rows[k].length : 0;
                }
            }
        }
    }

    /** Twelve binaries, and two layers of 32. */
    @State(Scope.Thread)
    public static class Binaries implements Enumerator.Visitor {
        private static final int COUNT = 12;

        private final InputRanges box = new InputRanges(new boolean[COUNT]);
        private final Enumerator enumerator = new Enumerator(COUNT, () -> {});
        private FoldedNet net;
        private long multiplyAdds;

        @Setup
        public void prepare() {
            for (int i = 0; i < COUNT; i++) {
                box.integer[i] = true;
                box.set(i, 0, 1);
            }
            net = ExactNet.around(new double[COUNT], new Random(1), 1, 32, 32).fold(box);
            for (double[] row : net.rows) {
                for (int k = COUNT + 1; k < row.length; k++) {
                    multiplyAdds += row[k] == 0 ? 0 : 1L << COUNT;
                }
            }
        }

        @Override
        public double cutoff() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public void visit(double[] point) {}
    }

    /** Additions that each wait for the last take a known number of cycles, 3 on AMD's Zen 2 to 4, and so give the clock. */
    @Benchmark
    public double chainedAdditions(Work work) {
        double sum = work.rate;
        for (int i = 0; i < 10_000; i++) {
            sum += 0.1;
        }
        work.multiplyAdds += 10_000;
        return sum;
    }

    @Benchmark
    public double[] backSubstitution(Rows state, Work work) {
        double[][] rows = state.rows;
        for (int r = 0; r < rows.length; r += 4) {
            Vectors.addMultiples(
                    state.factors, r, rows[r], rows[r + 1], rows[r + 2], rows[r + 3], state.sum, state.length);
        }
        work.multiplyAdds += (long) rows.length * state.length;
        return state.sum;
    }

    @Benchmark
    public FoldedNet fold(Deep state, Work work) {
        work.multiplyAdds += state.multiplyAdds;
        return state.folder.fold(state.net, state.box);
    }

    @Benchmark
    public double enumeration(Binaries state, Work work) {
        work.multiplyAdds += state.multiplyAdds;
        return state.enumerator.run(state.net, state.box, state);
    }
}
