package org.hullbound.embedding.internal;

import java.util.Arrays;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Interval;
import org.hullbound.embedding.internal.net.ReluNet;

/** Writes the affine parts of a network into a formulation, and leaves each ReLU to the encoder. */
final class LiftedNet {
    private final Site site;
    private final Formulation formulation;
    private final ReluNet net;
    private final int[] units;

    LiftedNet(Site site, Formulation formulation) {
        this.site = site;
        this.formulation = formulation;
        this.net = ReluNet.of(site.network());
        this.units = Arrays.copyOf(site.inputs(), net.units());
    }

    ReluNet net() {
        return net;
    }

    /** The column of each input, and then of each neuron. */
    int[] units() {
        return units.clone();
    }

    /** Interval arithmetic on the present bounds of the columns that the sum reads. */
    Interval intervalOfSum(int sum) {
        double lower = net.bias(sum);
        double upper = lower;
        for (int unit = 0; unit < net.reach(sum); unit++) {
            double weight = net.weight(sum, unit);
            if (weight != 0) {
                lower += weight * (weight > 0 ? formulation.lower(units[unit]) : formulation.upper(units[unit]));
                upper += weight * (weight > 0 ? formulation.upper(units[unit]) : formulation.lower(units[unit]));
            }
        }
        return new Interval(lower, upper);
    }

    /** Adds a column that equals a neuron's sum. */
    int addSum(int neuron, Interval range) {
        int column = formulation.addColumn(site.name() + ".a" + neuron, range.lower(), range.upper());
        equate("sum" + neuron, neuron, column);
        return column;
    }

    /** Adds a column for the value of a neuron whose sum has this range. */
    int addNeuron(int neuron, Interval range) {
        int column = formulation.addColumn(
                site.name() + ".z" + neuron, Math.max(range.lower(), 0), Math.max(range.upper(), 0));
        setNeuron(neuron, column);
        return column;
    }

    void setNeuron(int neuron, int column) {
        units[net.inputs() + neuron] = column;
    }

    void addOutputs() {
        for (int o = 0; o < net.outputs(); o++) {
            equate("output" + o, net.neurons() + o, site.output(o));
        }
    }

    private void equate(String name, int sum, int column) {
        formulation.addRow(
                site.name() + "." + name, net.terms(sum, units).add(column, -1).equalTo(-net.bias(sum)));
    }
}
