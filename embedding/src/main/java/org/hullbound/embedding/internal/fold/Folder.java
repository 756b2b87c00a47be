package org.hullbound.embedding.internal.fold;

import java.util.Arrays;

/** Bounds each neuron on a smaller box, and folds away those that have become stable. For one thread. */
public final class Folder {

    /** A row this long takes far longer to bound than a look at the clock. */
    private static final int LONG_ROW = 256;

    private static final double[] NONE = {};

    private final int n;
    private final Runnable mayStop;
    private final Backward backward;
    private final RowSum sum;

    /** By the neuron's old place: its new one, or -1, and for one that is always on, its new row and error. Others have {@code NONE}. */
    private final int[] places;

    private final double[][] folded;
    private final double[] foldedErrors;

    /** By the new place. */
    private final double[][] rows;

    private final double[] errors;
    private final double[] lower;
    private final double[] upper;
    private final double[] slopes;
    private final double[][] sensitivities;
    private int kept;
    private double rowError;

    /** Serves this network, and all that are folded from it. Within a large fold it calls {@code mayStop}, which may throw. */
    public Folder(FoldedNet largest, Runnable mayStop) {
        this.mayStop = mayStop;
        int count = largest.neurons;
        this.n = largest.inputs;
        this.backward = new Backward(largest);
        this.sum = new RowSum(count);
        this.places = new int[count];
        this.folded = new double[count][];
        this.foldedErrors = new double[count];
        this.rows = new double[count][];
        this.errors = new double[count];
        this.lower = new double[count];
        this.upper = new double[count];
        this.slopes = new double[count];
        this.sensitivities = new double[count][n];
    }

    /** The network on a box inside its own. */
    public FoldedNet fold(FoldedNet net, InputRanges box) {
        return fold(net, box, false);
    }

    FoldedNet foldFirst(FoldedNet raw, InputRanges box) {
        return fold(raw, box, true);
    }

    /**
     * Shares out among the inputs what each neuron of the last fold is blamed for, by how much of the neuron's range each
     * accounts for.
     */
    public void blameInputs(double[] neuronScores, InputRanges box, double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; k < kept; k++) {
            double[] sensitivity = sensitivities[k];
            double range = 0;
            for (int i = 0; i < n && neuronScores[k] > 0; i++) {
                range += sensitivity[i] * (box.upper[i] - box.lower[i]);
            }
            for (int i = 0; i < n && range > 0; i++) {
                into[i] += neuronScores[k] / range * sensitivity[i] * (box.upper[i] - box.lower[i]);
            }
        }
    }

    private FoldedNet fold(FoldedNet net, InputRanges box, boolean raw) {
        kept = 0;
        int firstFolded = net.neurons;
        int layerStart = 0;
        for (int j = 0; j < net.neurons; j++) {
            if (net.rows[j].length >= LONG_ROW) {
                mayStop.run();
            }
            layerStart = j > 0 && net.rows[j].length > net.rows[j - 1].length ? kept : layerStart;
            folded[j] = NONE;
            places[j] = -1;
            if (net.upper[j] > 0) {
                double[] row = rewrite(net, j, firstFolded, layerStart, raw);
                tighten(row, net.lower[j], net.upper[j], box);
                if (lower[kept] < 0 && upper[kept] > 0) {
                    rows[kept] = row;
                    errors[kept] = rowError;
                    slopes[kept] =
                            Double.isNaN(net.slopes[j]) ? upper[kept] / (upper[kept] - lower[kept]) : net.slopes[j];
                    places[j] = kept++;
                } else if (upper[kept] > 0) {
                    folded[j] = row;
                    foldedErrors[j] = rowError;
                }
            }
            firstFolded = places[j] < 0 ? Math.min(firstFolded, j) : firstFolded;
        }
        double[][] allRows = Arrays.copyOf(rows, kept + net.targets());
        double[] allErrors = Arrays.copyOf(errors, allRows.length);
        for (int t = 0; t < net.targets(); t++) {
            int j = net.neurons + t;
            int reach = 0;
            for (int k = 0; k < net.rows[j].length - n - 1; k++) {
                reach += places[k] >= 0 ? 1 : 0;
            }
            allRows[kept + t] = rewrite(net, j, firstFolded, reach, raw);
            allErrors[kept + t] = rowError;
        }
        return new FoldedNet(
                net,
                allRows,
                allErrors,
                Arrays.copyOf(lower, kept),
                Arrays.copyOf(upper, kept),
                Arrays.copyOf(slopes, kept));
    }

    /** A row over the first {@code reach} neurons that are kept. Sets {@code rowError}. */
    private double[] rewrite(FoldedNet net, int index, int firstFolded, int reach, boolean raw) {
        double[] old = net.rows[index];
        int first = n + 1;
        rowError = net.errors[index];
        if (old.length - first <= firstFolded && !raw) {
            return old;
        }
        double[] row = new double[first + reach];
        System.arraycopy(old, 0, row, 0, first);
        for (int k = 0; k < old.length - first; k++) {
            if (places[k] >= 0) {
                row[first + places[k]] = old[first + k];
            }
        }
        // The old error covers one use of the old row. Folding uses it, so the new row needs that cover again.
        double size = raw ? size(net, row) : 0;
        boolean changed = raw;
        for (int k = firstFolded; k < old.length - first; k++) {
            double weight = old[first + k];
            if (folded[k].length > 0 && weight != 0) {
                sum.pick(k, weight);
                rowError += Math.abs(weight) * foldedErrors[k];
                changed = true;
            }
        }
        sum.addTo(row, folded);
        rowError += changed ? net.roundOff * (size + size(net, row)) : 0;
        return row;
    }

    /** The most that the row's terms can add up to, without their signs. */
    private double size(FoldedNet net, double[] row) {
        double size = Math.abs(row[n]);
        for (int i = 0; i < n; i++) {
            size += Math.abs(row[i]) * net.inputSizes[i];
        }
        for (int k = n + 1; k < row.length; k++) {
            size += Math.abs(row[k]) * upper[k - n - 1];
        }
        return size;
    }

    /** Leaves the bounds at the next free place. The side that is nearer to 0 goes first, as it may settle the neuron. */
    private void tighten(double[] row, double low, double high, InputRanges box) {
        double[] sensitivity = sensitivities[kept];
        Arrays.fill(sensitivity, 0);
        lower[kept] = low;
        upper[kept] = high;
        int sign = -low < high ? 1 : -1;
        for (int side = 0; side < 2 && lower[kept] < 0 && upper[kept] > 0; side++, sign = -sign) {
            backward.begin(row.length);
            backward.add(sign, row, rowError);
            backward.substitute(rows, errors, lower, upper, null);
            double least = box.least(backward.plane) - backward.error;
            // A bound that has overflowed, or is not a number, leaves the neuron as it was.
            if (Math.abs(least) < FoldedNet.HUGE) {
                if (sign > 0) {
                    lower[kept] = Math.max(lower[kept], least);
                } else {
                    upper[kept] = Math.min(upper[kept], -least);
                }
            }
            for (int i = 0; i < n; i++) {
                sensitivity[i] += Math.abs(backward.plane[i]);
            }
        }
    }
}
