package org.hullbound.embedding.internal.fold;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.embedding.internal.net.Vectors;

/**
 * Evaluates a network at every whole point of a box. The first inputs vary within an array, so that the inner loops are
 * vectorised, and the rest from one array to the next. For one thread.
 */
public final class Enumerator {
    /** Arrays of this length stay in the nearest cache. */
    private static final int WIDTH = 512;

    /** Up to this many points, listing them costs less than the nodes that might rule most of them out. */
    private static final int MAX_POINTS = 1 << 14;

    /** Values of inner neurons that are held at once. */
    private static final int MAX_HELD = 1 << 19;

    private static final int NEURONS_PER_CHECK = 32;

    /** Takes the points that may be feasible. */
    public interface Visitor {
        /** Only points with an objective below this are visited. */
        double cutoff();

        /** The array is used again. */
        void visit(double[] point);
    }

    private final int n;
    private final Runnable mayStop;
    private final double[] point;

    /** For each row, how far its value here can be from the true one. */
    private double[] drifts = new double[0];

    private double[][][] held = new double[0][0][0];
    private double[] table = new double[0];
    private double[] sum = new double[0];
    private double[] shifts = new double[0];
    private int lowInputs;
    private int width;
    private int blocks;

    /** It calls {@code mayStop} as it goes, which may throw. */
    public Enumerator(int inputs, Runnable mayStop) {
        this.n = inputs;
        this.mayStop = mayStop;
        this.point = new double[inputs];
    }

    /** Whether the box holds whole points only, and few enough. */
    public static boolean suits(FoldedNet net, InputRanges box) {
        double points = 1;
        for (int i = 0; i < box.size(); i++) {
            points *= box.isInteger(i) || box.width(i) == 0 ? box.width(i) + 1 : POSITIVE_INFINITY;
        }
        return points <= MAX_POINTS && points * (inner(net) + net.targets()) <= MAX_HELD;
    }

    /** Visits the points at which all targets but the first may be at most 0. Returns a bound on the first at all such points. */
    public double run(FoldedNet net, InputRanges box, Visitor visitor) {
        int inner = inner(net);
        layOut(box, inner + net.targets());
        for (int t = 0; t < net.targets(); t++) {
            tabulate(net.rows[net.neurons + t], box);
            for (int block = 0; block < blocks; block++) {
                shifted(block, held[inner + t][block]);
            }
        }
        for (int k = 0; k < net.neurons; k++) {
            if (k % NEURONS_PER_CHECK == 0) {
                mayStop.run();
            }
            addNeuron(net, k, inner, box);
        }
        findDrifts(net);
        return visit(net, box, inner, visitor);
    }

    /** A row's error assumes exact neurons, and those here are computed. It counts twice, as tables round more often than sums. */
    private void findDrifts(FoldedNet net) {
        if (drifts.length < net.rows.length) {
            drifts = new double[net.rows.length];
        }
        for (int j = 0; j < net.rows.length; j++) {
            double[] row = net.rows[j];
            double drift = 2 * net.errors[j];
            for (int k = n + 1; k < row.length; k++) {
                drift += Math.abs(row[k]) * drifts[k - n - 1];
            }
            drifts[j] = drift;
        }
    }

    /** The number of neurons that other neurons read. */
    private static int inner(FoldedNet net) {
        return net.neurons == 0 ? 0 : net.rows[net.neurons - 1].length - net.inputs - 1;
    }

    private void layOut(InputRanges box, int arrays) {
        width = 1;
        blocks = 1;
        lowInputs = 0;
        for (int i = 0; i < n; i++) {
            int values = (int) box.width(i) + 1;
            if (lowInputs == i && (width == 1 || width * values <= WIDTH)) {
                width *= values;
                lowInputs++;
            } else {
                blocks *= values;
            }
        }
        if (held.length < arrays || held[0].length < blocks || table.length < width) {
            held = new double[arrays][blocks][width];
            table = new double[width];
            sum = new double[width];
            shifts = new double[blocks];
        }
    }

    private void addNeuron(FoldedNet net, int neuron, int inner, InputRanges box) {
        double[] row = net.rows[neuron];
        double highest = tabulate(row, box);
        boolean firstLayer = row.length == n + 1;
        for (int block = 0; block < blocks; block++) {
            if (firstLayer && neuron >= inner) {
                for (int t = 0; t < net.targets() && highest + shifts[block] > 0; t++) {
                    addKink(weight(net, t, neuron), table, shifts[block], held[inner + t][block]);
                }
                continue;
            }
            shifted(block, sum);
            addHeld(row, block);
            if (neuron < inner) {
                Arrays.fill(held[neuron][block], 0);
                addKink(1, sum, 0, held[neuron][block]);
            }
            for (int t = 0; t < net.targets(); t++) {
                addKink(weight(net, t, neuron), sum, 0, held[inner + t][block]);
            }
        }
    }

    /** Adds the row's share from the neurons, four at a time where it is dense. */
    private void addHeld(double[] row, int block) {
        for (int at = n + 1; at < row.length; ) {
            int k = at - n - 1;
            if (at + 3 < row.length && row[at] != 0 && row[at + 3] != 0) {
                Vectors.addMultiples(
                        row,
                        at,
                        held[k][block],
                        held[k + 1][block],
                        held[k + 2][block],
                        held[k + 3][block],
                        sum,
                        width);
                at += 4;
            } else {
                Vectors.addMultiple(row[at], held[k][block], sum, 0, row[at] == 0 ? 0 : width);
                at++;
            }
        }
    }

    private double weight(FoldedNet net, int target, int neuron) {
        double[] row = net.rows[net.neurons + target];
        return n + 1 + neuron < row.length ? row[n + 1 + neuron] : 0;
    }

    private void addKink(double weight, double[] values, double shift, double[] into) {
        double half = 0.5 * weight;
        int count = weight == 0 ? 0 : width;
        for (int p = 0; p < count; p++) {
            double value = values[p] + shift;
            into[p] += half * (value + Math.abs(value));
        }
    }

    private void shifted(int block, double[] into) {
        for (int p = 0; p < width; p++) {
            into[p] = table[p] + shifts[block];
        }
    }

    /** The row's share from the inputs, as a table within the array and a shift for each array. Returns the table's highest. */
    private double tabulate(double[] row, InputRanges box) {
        table[0] = 0;
        shifts[0] = row[n];
        double highest = 0;
        for (int i = 0; i < n; i++) {
            shifts[0] += row[i] * box.lower[i];
            highest += i < lowInputs && row[i] > 0 ? row[i] * box.width(i) : 0;
        }
        spread(row, box, 0, lowInputs, table);
        spread(row, box, lowInputs, n, shifts);
        return highest;
    }

    private static void spread(double[] row, InputRanges box, int from, int to, double[] into) {
        int size = 1;
        for (int i = from; i < to; i++) {
            int values = (int) box.width(i) + 1;
            for (int step = 1; step < values; step++) {
                double rise = step * row[i];
                int start = step * size;
                for (int p = 0; p < size; p++) {
                    into[start + p] = into[p] + rise;
                }
            }
            size *= values;
        }
    }

    private double visit(FoldedNet net, InputRanges box, int inner, Visitor visitor) {
        double bound = POSITIVE_INFINITY;
        double cutoff = visitor.cutoff();
        for (int block = 0; block < blocks; block++) {
            double[] objectives = held[inner][block];
            for (int p = 0; p < width; p++) {
                double objective = objectives[p] - drifts[net.neurons];
                if (objective < Math.max(bound, cutoff) && mayBeFeasible(net, inner, block, p)) {
                    if (objective < cutoff) {
                        visitor.visit(pointAt(box, block * width + p));
                        cutoff = visitor.cutoff();
                    }
                    bound = Math.min(bound, objective);
                }
            }
        }
        return bound;
    }

    private boolean mayBeFeasible(FoldedNet net, int inner, int block, int p) {
        for (int t = 1; t < net.targets(); t++) {
            if (held[inner + t][block][p] > drifts[net.neurons + t]) {
                return false;
            }
        }
        return true;
    }

    private double[] pointAt(InputRanges box, int index) {
        int rest = index;
        for (int i = 0; i < n; i++) {
            int values = (int) box.width(i) + 1;
            point[i] = box.lower[i] + rest % values;
            rest /= values;
        }
        return point;
    }
}
