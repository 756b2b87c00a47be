package org.hullbound.embedding.internal.smooth;

import java.util.Arrays;
import org.hullbound.api.encoder.Site;
import org.hullbound.embedding.internal.net.Batch;
import org.hullbound.embedding.internal.net.InputBox;
import org.hullbound.embedding.internal.net.Plane;
import org.hullbound.embedding.internal.net.Sampler;

/** Forward passes through a site's smooth network, which keep each neuron's pre-activation. For one thread. */
public final class SmoothPass implements Sampler {
    private final Site site;
    private final SmoothNet net;
    private final double[] sums;
    private final double[] values;
    private final double[] factors;

    public SmoothPass(Site site) {
        this(site, SmoothNet.of(site));
    }

    SmoothPass(Site site, SmoothNet net) {
        this.site = site;
        this.net = net;
        this.sums = new double[net.neurons()];
        this.values = new double[net.units()];
        this.factors = new double[net.units()];
    }

    /** The work of one pass, in multiplications. An activation costs a few dozen. */
    public long work() {
        long work = 0;
        for (int j = 0; j < sums.length; j++) {
            work += net.neuron(j).units.length + 40;
        }
        return work;
    }

    /** At a point of the formulation. */
    public void forward(double[] point) {
        for (int i = 0; i < net.inputs(); i++) {
            values[i] = point[site.input(i)];
        }
        run();
    }

    public double output(int output) {
        return value(net.neuronOfOutput(output));
    }

    /** The tangent of an output at the latest point. */
    public void tangent(int output, Plane plane) {
        Arrays.fill(factors, 0);
        factors[net.inputs() + net.neuronOfOutput(output)] = 1;
        for (int j = sums.length - 1; j >= 0; j--) {
            net.neuron(j)
                    .spread(factors[net.inputs() + j] * net.neuron(j).transfer.slope(sums[j]), factors);
        }
        double constant = output(output);
        for (int i = 0; i < net.inputs(); i++) {
            constant -= factors[i] * values[i];
        }
        plane.set(factors, constant);
    }

    @Override
    public void evaluate(int count, Batch.Points points, double[][] into) {
        for (int p = 0; p < count; p++) {
            for (int i = 0; i < net.inputs(); i++) {
                values[i] = points.input(p, i);
            }
            run();
            for (int o = 0; o < into.length; o++) {
                into[o][p] = output(o);
            }
        }
    }

    @Override
    public void evaluateCorners(InputBox box, double[][] into) {
        evaluate(1 << net.inputs(), box::atCorner, into);
    }

    double sum(int neuron) {
        return sums[neuron];
    }

    double value(int neuron) {
        return values[net.inputs() + neuron];
    }

    private void run() {
        for (int j = 0; j < sums.length; j++) {
            sums[j] = net.neuron(j).sumAt(values);
            values[net.inputs() + j] = net.neuron(j).transfer.value(sums[j]);
        }
    }
}
