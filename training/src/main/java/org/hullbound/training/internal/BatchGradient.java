package org.hullbound.training.internal;

import java.util.List;
import java.util.stream.Stream;

/** The gradient over a batch. A large batch is cut into shards, which threads take at once. */
final class BatchGradient {
    /** Fewer rows take too little time to be worth waking a thread for. */
    private static final int FEWEST_SHARD_ROWS = 128;

    private static final int MOST_SHARDS = 16;

    private final Backpropagation[] shards;
    private final double[] squaredErrors;
    private final Workers workers;

    BatchGradient(List<DenseLayer> layers, int batchSize, Workers workers) {
        int count = Math.max(1, Math.min(MOST_SHARDS, batchSize / FEWEST_SHARD_ROWS));
        this.shards = Stream.generate(() -> new Backpropagation(layers, (batchSize - 1) / count + 1))
                .limit(count)
                .toArray(Backpropagation[]::new);
        this.squaredErrors = new double[count];
        this.workers = workers;
    }

    /** The sum of squared errors on the rows {@code order[from]} to {@code order[to - 1]}. */
    double differentiate(Samples samples, int[] order, int from, int to) {
        int rows = to - from;
        if (shards.length == 1) {
            return shards[0].differentiate(samples, order, from, to, rows);
        }
        workers.run(shards.length, s -> {
            int start = from + (int) ((long) s * rows / shards.length);
            int end = from + (int) ((s + 1L) * rows / shards.length);
            squaredErrors[s] = shards[s].differentiate(samples, order, start, end, rows);
        });
        double sum = squaredErrors[0];
        for (int s = 1; s < shards.length; s++) {
            shards[0].addGradient(shards[s]);
            sum += squaredErrors[s];
        }
        return sum;
    }

    /** Of the mean squared error on the latest batch. */
    double[] gradient(int layer) {
        return shards[0].gradient(layer);
    }
}
