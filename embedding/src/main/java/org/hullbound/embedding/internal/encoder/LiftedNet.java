package org.hullbound.embedding.internal.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.network.Interval;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.Pass;
import org.hullbound.embedding.internal.net.ReluNet;

/** Writes the affine parts of a network into a formulation, and leaves each ReLU to the encoder. */
final class LiftedNet {
    private final Site site;
    private final Formulation formulation;
    private final ReluNet net;
    private final int[] units;
    private final List<BiConsumer<Pass, double[]>> definitions = new ArrayList<>();

    LiftedNet(Site site, Formulation formulation) {
        this.site = site;
        this.formulation = formulation;
        this.net = ReluNet.of(site);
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
        double lower = net.sum(sum).constant();
        double upper = lower;
        Affine terms = net.sum(sum);
        for (int k = 0; k < terms.terms(); k++) {
            double weight = terms.weight(k);
            int column = units[terms.unit(k)];
            lower += weight * (weight > 0 ? formulation.lower(column) : formulation.upper(column));
            upper += weight * (weight > 0 ? formulation.upper(column) : formulation.lower(column));
        }
        return new Interval(lower, upper);
    }

    /** Adds a column that equals a neuron's pre-activation. */
    int addSum(int neuron, Interval range) {
        int column = formulation.addColumn(site.name() + ".a" + neuron, range.lower(), range.upper());
        equate("sum" + neuron, neuron, column);
        define(column, neuron, sum -> sum);
        return column;
    }

    /** Adds a column for the value of a neuron whose sum has this range. */
    int addNeuron(int neuron, Interval range) {
        int column = formulation.addColumn(
                site.name() + ".z" + neuron, Math.max(range.lower(), 0), Math.max(range.upper(), 0));
        setNeuron(neuron, column);
        define(column, neuron, sum -> Math.max(sum, 0));
        return column;
    }

    /** Says that a column is this function of a neuron's pre-activation. */
    void define(int column, int neuron, DoubleUnaryOperator value) {
        definitions.add((pass, point) -> point[column] = value.applyAsDouble(pass.sum(neuron)));
    }

    void setNeuron(int neuron, int column) {
        units[net.inputs() + neuron] = column;
    }

    void addOutputs() {
        for (int o = 0; o < net.outputs(); o++) {
            equate("output" + o, net.neurons() + o, site.output(o));
        }
        formulation.define(point -> {
            Pass pass = new Pass(net).forward(site, point);
            definitions.forEach(definition -> definition.accept(pass, point));
        });
    }

    private void equate(String name, int sum, int column) {
        formulation.addRow(
                site.name() + "." + name,
                net.terms(sum, units).add(column, -1).equalTo(-net.sum(sum).constant()));
    }
}
