package org.hullbound.training;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Shape;

/** Immutable settings of a training run. Start from {@link #defaults()}; what is left unset follows the data. */
public final class TrainingOptions {
    private final Settings settings;

    private TrainingOptions(Settings settings) {
        this.settings = settings;
    }

    /** A convex network with two hidden layers of 50 neurons, from seed 1. */
    public static TrainingOptions defaults() {
        return new TrainingOptions(new Settings());
    }

    public Shape shape() {
        return settings.shape;
    }

    public TrainingOptions withShape(Shape shape) {
        require(shape != Shape.AFFINE, "shape", "affine", "convex, concave or general");
        return with(next -> next.shape = shape);
    }

    /** The width of each hidden layer. */
    public List<Integer> hidden() {
        return settings.hidden;
    }

    public TrainingOptions withHidden(List<Integer> widths) {
        require(
                !widths.isEmpty() && widths.size() <= 32 && widths.stream().allMatch(w -> w >= 1 && w <= 2048),
                "hidden layers",
                widths,
                "up to 32 widths from 1 to 2048, such as 50,50");
        return with(next -> next.hidden = List.copyOf(widths));
    }

    /** Columns in which a convex or concave network may take any shape. Each hidden layer gains neurons for them. */
    public List<String> context() {
        return settings.context;
    }

    public TrainingOptions withContext(List<String> columns) {
        return with(next -> next.context = List.copyOf(columns));
    }

    /** Decides the validation rows, the first weights and the order of the batches. */
    public long seed() {
        return settings.seed;
    }

    public TrainingOptions withSeed(long seed) {
        return with(next -> next.seed = seed);
    }

    /** The most passes over the rows. Where empty, 300, or more for a small table. */
    public OptionalInt epochs() {
        return settings.epochs;
    }

    public TrainingOptions withEpochs(int epochs) {
        require(epochs >= 1, "number of epochs", epochs, "1 or more");
        return with(next -> next.epochs = OptionalInt.of(epochs));
    }

    public int batchSize() {
        return settings.batchSize;
    }

    public TrainingOptions withBatchSize(int rows) {
        require(rows >= 1, "batch size", rows, "1 or more");
        return with(next -> next.batchSize = rows);
    }

    /** Adam's largest step, on scaled data. The step falls to zero over the run. */
    public double learningRate() {
        return settings.learningRate;
    }

    public TrainingOptions withLearningRate(double rate) {
        require(rate > 0 && Double.isFinite(rate), "learning rate", rate, "a positive number, such as 0.001");
        return with(next -> next.learningRate = rate);
    }

    /** The share of rows held out. Where empty, a fifth, or none of a table with fewer than 50 rows. */
    public OptionalDouble validationShare() {
        return settings.validationShare;
    }

    public TrainingOptions withValidationShare(double share) {
        require(share >= 0 && share < 1, "validation share", share, "a number from 0 to below 1, such as 0.2");
        return with(next -> next.validationShare = OptionalDouble.of(share));
    }

    /** After so many epochs with no better validation error, the run winds down. Where empty, a fifth of the epochs. */
    public OptionalInt patience() {
        return settings.patience;
    }

    /** 0 turns early stopping off. */
    public TrainingOptions withPatience(int epochs) {
        require(epochs >= 0, "patience", epochs, "a number of epochs, or 0 for no early stopping");
        return with(next -> next.patience = OptionalInt.of(epochs));
    }

    /** The most threads at work, by default one for each core. It changes no result. */
    public int threads() {
        return settings.threads;
    }

    public TrainingOptions withThreads(int threads) {
        require(threads >= 1 && threads <= 1024, "thread count", threads, "1 to 1024");
        return with(next -> next.threads = threads);
    }

    /** Lists every setting that shapes the network, so that equal texts mean equal runs. */
    @Override
    public String toString() {
        return "TrainingOptions"
                + List.of(
                        shape(),
                        hidden(),
                        context(),
                        seed(),
                        epochs(),
                        batchSize(),
                        learningRate(),
                        validationShare(),
                        patience());
    }

    private TrainingOptions with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        return new TrainingOptions(next);
    }

    private static void require(boolean valid, String option, Object value, String allowed) {
        if (!valid) {
            throw new InvalidInputException("The " + option + " cannot be " + value + ".", "Give " + allowed + ".");
        }
    }

    /** Changed only between being copied and being wrapped. */
    private static final class Settings {
        Shape shape = Shape.CONVEX;
        List<Integer> hidden = List.of(50, 50);
        List<String> context = List.of();
        long seed = 1;
        OptionalInt epochs = OptionalInt.empty();
        int batchSize = 32;
        double learningRate = 0.005;
        OptionalDouble validationShare = OptionalDouble.empty();
        OptionalInt patience = OptionalInt.empty();
        int threads = Runtime.getRuntime().availableProcessors();

        Settings copy() {
            Settings copy = new Settings();
            copy.shape = shape;
            copy.hidden = hidden;
            copy.context = context;
            copy.seed = seed;
            copy.epochs = epochs;
            copy.batchSize = batchSize;
            copy.learningRate = learningRate;
            copy.validationShare = validationShare;
            copy.patience = patience;
            copy.threads = threads;
            return copy;
        }
    }
}
