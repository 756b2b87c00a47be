package org.hullbound.embedding.internal;

import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.model.Row;
import org.hullbound.embedding.internal.net.Orders;
import org.hullbound.embedding.internal.net.ReluNet;

/**
 * Cuts from the convex hull of one neuron over the box of the units that it reads (Anderson et al., 2020). With each
 * unit turned so that it raises the sum, the ReLU is supermodular, and its envelope's facet at a point comes from
 * raising the units one by one, the highest first.
 */
final class NeuronHull {
    private final ReluNet net;
    private final int[] units;
    private final int[] read;
    private final int[] order;
    private final double[] shares;
    private final double[] slopes;
    private final Row.Builder row = Row.builder();

    NeuronHull(ReluNet net, int[] units) {
        this.net = net;
        this.units = units;
        this.read = new int[units.length];
        this.order = new int[units.length];
        this.shares = new double[units.length];
        this.slopes = new double[units.length];
    }

    /** Offers the facet at the point if it cuts at least this deep. These rows are dense, so shallow ones do not pay. */
    void separate(int neuron, Box box, double[] point, double depth, CutSink cuts) {
        int count = 0;
        double sum = net.bias(neuron);
        for (int unit = 0; unit < net.reach(neuron); unit++) {
            double weight = net.weight(neuron, unit);
            if (weight != 0) {
                int column = units[unit];
                double start = start(weight, box, column);
                sum += weight * start;
                if (box.width(column) > 0) {
                    shares[count] = Math.abs(point[column] - start) / box.width(column);
                    read[count++] = unit;
                }
            }
        }
        Orders.falling(shares, count, order);
        double height = Math.max(sum, 0);
        double constant = height;
        for (int k = 0; k < count; k++) {
            int unit = read[order[k]];
            double weight = net.weight(neuron, unit);
            double rise = Math.abs(weight) * box.width(units[unit]);
            slopes[k] = sum >= 0 ? weight : weight * Math.max(sum + rise, 0) / rise;
            sum += rise;
            height += slopes[k] * (point[units[unit]] - start(weight, box, units[unit]));
            constant -= slopes[k] * start(weight, box, units[unit]);
        }
        int value = units[net.inputs() + neuron];
        if (point[value] - height > depth) {
            for (int k = 0; k < count; k++) {
                row.add(units[read[order[k]]], -slopes[k]);
            }
            cuts.add(row.add(value, 1).atMost(constant));
        }
    }

    private static double start(double weight, Box box, int column) {
        return weight > 0 ? box.lower(column) : box.upper(column);
    }
}
