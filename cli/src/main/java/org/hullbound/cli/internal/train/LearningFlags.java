package org.hullbound.cli.internal.train;

import java.nio.file.Path;
import java.util.List;
import org.hullbound.training.Diagnoser;
import org.hullbound.training.TrainingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code train} and {@code diagnose} share, beyond the table. */
final class LearningFlags {
    @Option(
            names = "--hidden",
            split = ",",
            paramLabel = "N",
            description = "The widths of the hidden layers. Default: 50,50.")
    private @Nullable List<Integer> hidden;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the split and the first weights. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "The most passes over the rows. Default: 300, or more for few rows.")
    private @Nullable Integer epochs;

    @Option(names = "--batch-size", paramLabel = "N", description = "Default: 32.")
    private @Nullable Integer batchSize;

    @Option(names = "--learning-rate", paramLabel = "RATE", description = "Adam's largest step. Default: 0.005.")
    private @Nullable Double learningRate;

    @Option(
            names = "--validation",
            paramLabel = "SHARE",
            description = "The share of rows held out. Default: 0.2; train holds out none of fewer than 50.")
    private @Nullable Double validation;

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "Wind down after so many epochs with no gain; 0 for never. Default: a fifth of the epochs.")
    private @Nullable Integer patience;

    @Option(names = "--threads", paramLabel = "N", description = "Changes no result. Default: all cores.")
    private @Nullable Integer threads;

    @Option(names = "--seeds", paramLabel = "N", description = "How often a diagnosis trains each shape. Default: 3.")
    int seeds = Diagnoser.USUAL_SEEDS;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--report", paramLabel = "PAGE.html", description = "Save the result as a page with plots.")
    @Nullable
    Path report;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    TrainingOptions options() {
        TrainingOptions options = TrainingOptions.defaults();
        options = hidden == null ? options : options.withHidden(hidden);
        options = seed == null ? options : options.withSeed(seed);
        options = epochs == null ? options : options.withEpochs(epochs);
        options = batchSize == null ? options : options.withBatchSize(batchSize);
        options = learningRate == null ? options : options.withLearningRate(learningRate);
        options = validation == null ? options : options.withValidationShare(validation);
        options = threads == null ? options : options.withThreads(threads);
        return patience == null ? options : options.withPatience(patience);
    }
}
