package org.hullbound.training.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;

/** Mini-batch descent, an epoch at a time. It scores a running average of the weights, and keeps the best one. */
public final class Descent {
    /** On scaled data the mean alone has a loss of 1, and a sound run starts near that. */
    private static final double EXPLODED_LOSS = 1e4;

    private static final double FAILED_LOSS = 2;
    private static final double AVERAGE_MEMORY = 0.7;

    private final List<DenseLayer> layers;
    private final List<DenseLayer> average;
    private final List<DenseLayer> best;
    private final Samples training;
    private final Samples validation;
    private final int batchSize;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final Workers workers;
    private final BatchGradient learner;
    private final Adam[] optimisers;
    private final int[] order;
    private int epoch;
    private int bestEpoch;
    private int averaged;
    private double trainingLoss;
    private double score;
    private double bestScore = POSITIVE_INFINITY;

    public Descent(
            List<DenseLayer> layers,
            Samples training,
            Samples validation,
            int batchSize,
            Schedule schedule,
            SplittableRandom random,
            Workers workers) {
        this.layers = layers;
        this.average = layers.stream().map(DenseLayer::snapshot).toList();
        this.best = layers.stream().map(DenseLayer::snapshot).toList();
        this.training = training;
        this.validation = validation;
        this.batchSize = Math.min(batchSize, training.size());
        this.schedule = schedule;
        this.random = random;
        this.workers = workers;
        this.learner = new BatchGradient(layers, this.batchSize, workers);
        this.optimisers = layers.stream().map(Adam::new).toArray(Adam[]::new);
        this.order = IntStream.range(0, training.size()).toArray();
    }

    /** Runs one more epoch, unless the run is over. */
    public boolean runEpoch() {
        if (schedule.isOver(epoch)) {
            return false;
        }
        if (schedule.revivesAfter(epoch)) {
            Initialiser.revive(layers, training, random);
            averaged = 0;
        }
        trainingLoss = descend();
        epoch++;
        requireBelow(trainingLoss, EXPLODED_LOSS);
        updateAverage();
        score = Backpropagation.loss(average, validation.size() > 0 ? validation : training, workers);
        if (score < bestScore) {
            bestScore = score;
            bestEpoch = epoch;
            for (int k = 0; k < best.size(); k++) {
                best.get(k).copyWeights(average.get(k));
            }
        }
        if (validation.size() > 0) {
            schedule.observe(epoch, bestEpoch);
        }
        return true;
    }

    public double trainingLoss() {
        return trainingLoss;
    }

    /** The latest loss on the validation rows, or on the training rows where there are none. */
    public double score() {
        return score;
    }

    public int bestEpoch() {
        return bestEpoch;
    }

    public List<DenseLayer> bestLayers() {
        requireBelow(Backpropagation.loss(best, training, workers), FAILED_LOSS);
        return best;
    }

    private double descend() {
        Dataset.shuffle(order, random);
        // Batches of nearly equal size, since a last one of a few rows would give a wild step.
        int batches = (order.length - 1) / batchSize + 1;
        double sum = 0;
        for (int b = 0; b < batches; b++) {
            int from = (int) ((long) b * order.length / batches);
            int to = (int) ((b + 1L) * order.length / batches);
            sum += learner.differentiate(training, order, from, to);
            double rate = schedule.rate(epoch + (b + 0.5) / batches);
            for (int k = 0; k < optimisers.length; k++) {
                optimisers[k].step(learner.gradient(k), rate);
            }
        }
        return sum / order.length;
    }

    /** An average of non-negative weights is non-negative, so it keeps the shape. */
    private void updateAverage() {
        double memory = Math.min(AVERAGE_MEMORY, averaged / (averaged + 1.0));
        averaged++;
        for (int k = 0; k < layers.size(); k++) {
            double[] mean = average.get(k).weights;
            double[] weights = layers.get(k).weights;
            for (int i = 0; i < mean.length; i++) {
                mean[i] = memory * mean[i] + (1 - memory) * weights[i];
            }
        }
    }

    private void requireBelow(double loss, double limit) {
        if (Double.isNaN(loss) || loss > limit) {
            throw new InvalidInputException(
                    String.format(
                            Locale.ROOT,
                            "Training diverged: after epoch %d the error is %.3g times the target's variance.",
                            epoch,
                            loss),
                    "Lower the learning rate, and look for extreme values in the table.");
        }
    }
}
