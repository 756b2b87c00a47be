package org.hullbound.training;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Shape;
import org.hullbound.training.internal.Dataset;
import org.hullbound.training.internal.Scale;
import org.hullbound.training.internal.Workers;

/** Tells whether a convex or concave network suits a table, by training all three shapes on the same splits. */
public final class Diagnoser {
    public static final int USUAL_SEEDS = 3;

    private static final List<Shape> SHAPES = List.of(Shape.CONVEX, Shape.CONCAVE, Shape.GENERAL);
    private static final int FEWEST_ROWS = 10;
    private static final int MOST_SEEDS = 1000;

    private final TrainingOptions options;
    private final int seeds;

    public Diagnoser(TrainingOptions options) {
        this(options, USUAL_SEEDS);
    }

    /** The seeds count up from that of the options, whose shape is not used. */
    public Diagnoser(TrainingOptions options, int seeds) {
        if (seeds < 2 || seeds > MOST_SEEDS) {
            throw new InvalidInputException(
                    "The number of seeds cannot be " + seeds + ".",
                    "Give 2 to " + MOST_SEEDS + ", so that there is a spread.");
        }
        double share = options.validationShare().orElse(0);
        this.options = options.withValidationShare(share > 0 ? share : Trainer.USUAL_VALIDATION_SHARE);
        this.seeds = seeds;
    }

    /** How many networks a diagnosis trains. */
    public int runCount() {
        return SHAPES.size() * seeds;
    }

    public Diagnosis diagnose(Table table, String target) {
        return diagnose(table, target, run -> {});
    }

    /** Trains a network on each of the options' threads. The listener gets each run as it ends, on any thread. */
    public Diagnosis diagnose(Table table, String target, Consumer<TrainingResult> listener) {
        if (table.rowCount() < FEWEST_ROWS) {
            throw new InvalidInputException(
                    "The table has " + table.rowCount() + " rows, which is too few to compare shapes.",
                    "Give " + FEWEST_ROWS + " rows or more, or choose the shape yourself.");
        }
        double spread =
                Scale.of(table.column(Dataset.targetName(table, target))).spread();
        TrainingResult[] results = new TrainingResult[runCount()];
        TrainingOptions each = options.withThreads(Math.max(1, options.threads() / runCount()));
        try (Workers workers = new Workers(options.threads())) {
            workers.run(runCount(), k -> {
                TrainingOptions run = each.withShape(SHAPES.get(k / seeds)).withSeed(options.seed() + k % seeds);
                results[k] = new Trainer(run).train(table, target);
                listener.accept(results[k]);
            });
        }
        List<TrainingResult> runs = List.of(results);
        List<ShapeTrial> trials = IntStream.range(0, SHAPES.size())
                .mapToObj(s -> new ShapeTrial(SHAPES.get(s), runs.subList(s * seeds, (s + 1) * seeds)))
                .toList();
        return new ShapeComparison(trials.get(0), trials.get(1), trials.get(2), spread * spread).diagnosis();
    }
}
