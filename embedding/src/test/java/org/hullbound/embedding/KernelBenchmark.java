package org.hullbound.embedding;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.ReluNet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The search's kernels beside the plain forward pass. Run with {@code mvn clean test -Dquick -Pjmh -pl embedding -am}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
    @Param({"4", "12"})
    public int inputs;

    private Site site;
    private InputBox box;
    private Batch batch;
    private Pass pass;
    private Plane plane;
    private double[][] values;
    private double[] point;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        site = Samples.site(random, true, inputs, 50);
        ReluNet net = ReluNet.of(site);
        box = new InputBox(site.inputs());
        box.update(Samples.box(site));
        batch = new Batch(net, 1 << inputs);
        pass = new Pass(net);
        plane = new Plane(site);
        values = new double[1][1 << inputs];
        point = random.doubles(inputs, -1, 1).toArray();
    }

    @Benchmark
    public double[][] cornersBatched() {
        batch.evaluateCorners(box, values);
        return values;
    }

    @Benchmark
    public double[][] cornersOneByOne() {
        for (int corner = 0; corner < values[0].length; corner++) {
            for (int i = 0; i < inputs; i++) {
                point[i] = box.atCorner(corner, i);
            }
            values[0][corner] = site.network().evaluate(point)[0];
        }
        return values;
    }

    @Benchmark
    public Plane tangentInPlace() {
        pass.forward(site, point);
        pass.tangent(0, plane);
        return plane;
    }

    @Benchmark
    public double[] tangentByGradient() {
        return site.network().gradient(0, point);
    }
}
