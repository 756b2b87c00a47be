package org.hullbound.training;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Network;
import org.hullbound.training.internal.Architecture;
import org.hullbound.training.internal.Dataset;
import org.hullbound.training.internal.DenseLayer;
import org.hullbound.training.internal.Descent;
import org.hullbound.training.internal.Export;
import org.hullbound.training.internal.Initialiser;
import org.hullbound.training.internal.Samples;
import org.hullbound.training.internal.Schedule;
import org.hullbound.training.internal.Workers;

/**
 * Fits a ReLU network that predicts one column of a table from all the others. The same table and options give the same
 * network, on any number of threads.
 *
 * <pre>{@code
 * Trainer trainer = new Trainer(TrainingOptions.defaults().withShape(Shape.CONCAVE));
 * Network network = trainer.train(table, "yield").network();
 * }</pre>
 */
public final class Trainer {
    static final double USUAL_VALIDATION_SHARE = 0.2;
    private static final int FEWEST_ROWS_TO_SPLIT = 50;
    private static final int USUAL_EPOCHS = 300;
    private static final int FEWEST_STEPS = 12_000;

    private final TrainingOptions options;

    public Trainer(TrainingOptions options) {
        this.options = options;
    }

    public TrainingResult train(Table table, String target) {
        return train(table, target, epoch -> {});
    }

    /**
     * Trains, and reports each epoch as it ends. An exception from the listener ends the run and reaches the caller.
     *
     * @throws org.hullbound.api.InvalidInputException where the table is too small, a column is unknown, or the run
     *     diverges
     */
    public TrainingResult train(Table table, String target, Consumer<Epoch> listener) {
        try (Workers workers = new Workers(options.threads())) {
            return train(table, target, listener, workers);
        }
    }

    private TrainingResult train(Table table, String target, Consumer<Epoch> listener, Workers workers) {
        long start = System.nanoTime();
        SplittableRandom random = new SplittableRandom(options.seed());
        Dataset data = Dataset.split(table, target, validationShare(table), random.split());
        Architecture architecture = new Architecture(options.shape(), options.hidden(), data.roles(options.context()));
        Samples training = data.scaled(data.training(), architecture.sign());
        Samples validation = data.scaled(data.validation(), architecture.sign());
        List<DenseLayer> layers = architecture.layers();
        Initialiser.initialise(layers, training, random.split());

        int limit = epochLimit(training.size());
        Schedule schedule =
                new Schedule(options.learningRate(), limit, options.patience().orElse(limit / 5));
        Descent descent =
                new Descent(layers, training, validation, options.batchSize(), schedule, random.split(), workers);
        double variance = data.targetScale().spread() * data.targetScale().spread();
        List<Epoch> history = new ArrayList<>();
        while (descent.runEpoch()) {
            OptionalDouble heldOut =
                    validation.size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(variance * descent.score());
            Epoch epoch = new Epoch(history.size() + 1, limit, variance * descent.trainingLoss(), heldOut);
            history.add(epoch);
            listener.accept(epoch);
        }

        Network network = Export.toNetwork(descent.bestLayers(), data, architecture.sign());
        Fit learned = new Fit(network, data.training(), workers);
        Optional<Fit> heldOut =
                Optional.of(new Fit(network, data.validation(), workers)).filter(fit -> fit.rowCount() > 0);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        return new TrainingResult(
                network, learned, heldOut, history, descent.bestEpoch(), elapsed, notes(data, heldOut.orElse(learned)));
    }

    private double validationShare(Table table) {
        return options.validationShare().orElse(table.rowCount() < FEWEST_ROWS_TO_SPLIT ? 0 : USUAL_VALIDATION_SHARE);
    }

    /** A small table has few batches in an epoch, so it needs more epochs. */
    private int epochLimit(int rows) {
        int batches = (rows - 1) / options.batchSize() + 1;
        return options.epochs().orElse(Math.max(USUAL_EPOCHS, FEWEST_STEPS / batches));
    }

    private List<String> notes(Dataset data, Fit fit) {
        List<String> notes = new ArrayList<>(data.notes());
        if (data.validation().size() == 0 && options.validationShare().isEmpty()) {
            notes.add("The table has fewer than " + FEWEST_ROWS_TO_SPLIT
                    + " rows, so none were held out. The error on new points may be larger than the training error.");
        }
        if (!data.constantInputs().isEmpty()) {
            notes.add("These inputs are the same in every training row, so the network ignores them: "
                    + String.join(", ", data.constantInputs()) + ".");
        }
        if (data.targetScale().spread() == 0) {
            notes.add("The target is the same in every training row, so the network is a constant.");
        } else if (fit.rSquared() < Fit.POOR_R_SQUARED) {
            notes.add("The network predicts little better than the target's mean. Try another shape or other inputs.");
        }
        return notes;
    }
}
