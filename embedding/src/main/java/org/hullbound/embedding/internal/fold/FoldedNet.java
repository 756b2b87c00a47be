package org.hullbound.embedding.internal.fold;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.embedding.internal.net.Affine;
import org.hullbound.embedding.internal.net.ReluNet;
import org.hullbound.embedding.internal.net.Vectors;

/**
 * What is left of a network on a box: its unstable neurons, with the stable ones folded into the rows after them. A row
 * has a weight for each input, then a constant, then a weight for each neuron of the layers before its own. The
 * <em>targets</em> are rows too: the network's outputs, and after them one for each split neuron, which is at most 0 on
 * its side of the split.
 *
 * <p>Each row has an <em>error</em>. It covers how far the row can be from the true function, and the round-off of one
 * use of it, so a plane's error is the sum over its rows of factor times error. Not changed once another thread can see it.
 */
public final class FoldedNet {
    /** Far enough below overflow that the product of two such numbers is safe. */
    static final double HUGE = 1e150;

    final int inputs;
    final int neurons;
    final double[][] rows;
    final double[] errors;

    /** Bounds on each neuron's pre-activation. */
    final double[] lower;

    final double[] upper;

    /** For each neuron, the slope of the line below it, from 0 to 1, or NaN before one has been chosen. */
    final double[] slopes;

    /** The share of a sum's terms that round-off can reach. */
    final double roundOff;

    /** The largest absolute value of each input. */
    final double[] inputSizes;

    FoldedNet(FoldedNet source, double[][] rows, double[] errors, double[] lower, double[] upper, double[] slopes) {
        this(source.inputSizes, source.roundOff, rows, errors, lower, upper, slopes);
    }

    private FoldedNet(
            double[] inputSizes,
            double roundOff,
            double[][] rows,
            double[] errors,
            double[] lower,
            double[] upper,
            double[] slopes) {
        this.inputs = inputSizes.length;
        this.neurons = lower.length;
        this.inputSizes = inputSizes;
        this.roundOff = roundOff;
        this.rows = rows;
        this.errors = errors;
        this.lower = lower;
        this.upper = upper;
        this.slopes = slopes;
    }

    /**
     * The network on a finite box, with its stable neurons folded away.
     *
     * @param tolerances for each output, a further error, which keeps data that miss by round-off from counting as infeasible
     */
    public static FoldedNet of(ReluNet net, InputRanges box, double[] tolerances, Runnable mayStop) {
        int n = net.inputs();
        double[][] rows = new double[net.neurons() + net.outputs()][];
        int layerStart = 0;
        for (int j = 0; j < rows.length; j++) {
            layerStart = j >= net.neurons() ? net.neurons() : j > 0 && net.layer(j) > net.layer(j - 1) ? j : layerStart;
            rows[j] = new double[n + 1 + layerStart];
            Affine sum = net.sum(j);
            rows[j][n] = sum.constant();
            for (int k = 0; k < sum.terms(); k++) {
                rows[j][sum.unit(k) < n ? sum.unit(k) : sum.unit(k) + 1] = sum.weight(k);
            }
        }
        double[] errors = new double[rows.length];
        System.arraycopy(tolerances, 0, errors, net.neurons(), net.outputs());
        double[] sizes = new double[n];
        Arrays.setAll(sizes, i -> Math.max(Math.abs(box.lower[i]), Math.abs(box.upper[i])));
        // No sum has more terms than there are units and targets, and each term is rounded at most twice.
        double roundOff = Math.ulp(1.0) * (n + rows.length + 16);
        FoldedNet raw = new FoldedNet(
                sizes,
                roundOff,
                rows,
                errors,
                filled(net.neurons(), NEGATIVE_INFINITY),
                filled(net.neurons(), POSITIVE_INFINITY),
                filled(net.neurons(), Double.NaN));
        return new Folder(raw, mayStop).foldFirst(raw, box);
    }

    /** The number of numbers that {@link #of} needs. */
    public static long denseSize(ReluNet net) {
        long size = (long) net.outputs() * net.units();
        for (int j = 0, layerStart = 0; j < net.neurons(); j++) {
            layerStart = j > 0 && net.layer(j) > net.layer(j - 1) ? j : layerStart;
            size += net.inputs() + 1 + layerStart;
        }
        return size;
    }

    /** Whether some of its values are too large to be bounded. Then its planes prove nothing. */
    public boolean overflows() {
        return !Arrays.stream(errors).allMatch(error -> error < roundOff * HUGE);
    }

    public int neurons() {
        return neurons;
    }

    public int targets() {
        return rows.length - neurons;
    }

    /** The number of its weights. */
    public long size() {
        long size = 0;
        for (double[] row : rows) {
            size += row.length;
        }
        return size;
    }

    /** About how much memory it takes. */
    public long bytes() {
        return 8 * size() + 56L * rows.length + 160;
    }

    /** The network where one neuron is on or off. That condition becomes its last target. */
    public FoldedNet split(int neuron, boolean on) {
        double[][] moreRows = Arrays.copyOf(rows, rows.length + 1);
        moreRows[rows.length] =
                on ? Arrays.stream(rows[neuron]).map(weight -> -weight).toArray() : rows[neuron];
        double[] moreErrors = Arrays.copyOf(errors, rows.length + 1);
        moreErrors[rows.length] = errors[neuron];
        FoldedNet side = new FoldedNet(this, moreRows, moreErrors, lower.clone(), upper.clone(), slopes);
        (on ? side.lower : side.upper)[neuron] = 0;
        return side;
    }

    /** Runs it at the inputs that {@code units} starts with. Then {@link #target} can be asked. */
    public void forward(double[] units) {
        units[inputs] = 1;
        for (int k = 0; k < neurons; k++) {
            double sum = Vectors.dot(rows[k], units, 0, rows[k].length);
            units[inputs + 1 + k] = sum > 0 ? sum : 0;
        }
    }

    public double target(int target, double[] units) {
        double[] row = rows[neurons + target];
        return Vectors.dot(row, units, 0, row.length);
    }

    public double error(int target) {
        return errors[neurons + target];
    }

    /** Room for the units of this network, or of any that is folded from it. */
    public double[] newUnits() {
        return new double[inputs + 1 + neurons];
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }
}
