package org.hullbound.training;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.network.Network;
import org.hullbound.training.internal.Samples;
import org.hullbound.training.internal.Scale;
import org.hullbound.training.internal.Workers;

/** A network's predictions for some rows, beside their true values. Immutable. */
public final class Fit {
    /** Below this, a network predicts little better than the mean. */
    static final double POOR_R_SQUARED = 0.1;

    private static final int ROWS_PER_TASK = 4096;

    private final Network network;
    private final Samples rows;
    private final double mse;

    /** Keeps no predictions, since a diagnosis holds many fits of a table that may be large. */
    Fit(Network network, Samples rows, Workers workers) {
        this.network = network;
        this.rows = rows;
        double[] squares = new double[rows.size()];
        workers.run((squares.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            for (int r = task * ROWS_PER_TASK; r < Math.min(squares.length, (task + 1) * ROWS_PER_TASK); r++) {
                double error = network.evaluate(rows.inputs(r))[0] - rows.target(r);
                squares[r] = error * error;
            }
        });
        this.mse = Arrays.stream(squares).average().orElse(0);
    }

    public int rowCount() {
        return rows.size();
    }

    public double[] actual() {
        return rows.targets();
    }

    /** Runs the network on each row. */
    public double[] predicted() {
        return IntStream.range(0, rows.size())
                .mapToDouble(r -> network.evaluate(rows.inputs(r))[0])
                .toArray();
    }

    /** The mean squared error. */
    public double mse() {
        return mse;
    }

    /** The share of the target's variance that the network explains. Of a constant target: 1 if it is met, else 0. */
    public double rSquared() {
        double deviation = Scale.of(actual()).spread();
        if (deviation == 0) {
            return mse == 0 ? 1 : 0;
        }
        return 1 - mse / deviation / deviation;
    }
}
