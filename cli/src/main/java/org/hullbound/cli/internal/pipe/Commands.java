package org.hullbound.cli.internal.pipe;

import java.util.Arrays;
import java.util.List;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.solve.SolveFlags;
import org.hullbound.cli.internal.solve.SolveRunner;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.train.TrainCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a request can ask for. Each takes the flags of its namesake on the command line. */
final class Commands {
    private Commands() {}

    static Object of(Message request, Context context) {
        String name = request.get("command").text();
        return switch (name) {
            case "solve" -> new Solve(request, context);
            case "eval" -> new Eval(request, context);
            case "train" -> new TrainCommand(context);
            default -> throw new IllegalArgumentException("There is no command " + name + ".");
        };
    }

    @Command(name = "hullbound solve")
    private static final class Solve implements Runnable {
        private final Message request;
        private final Context context;

        @Mixin
        private SolveFlags flags = new SolveFlags();

        Solve(Message request, Context context) {
            this.request = request;
            this.context = context;
        }

        @Override
        public void run() {
            SolveRunner runner = new SolveRunner(context, flags);
            runner.prepare(() -> SentProblem.read(request.get("problem"))).ifPresent(runner::run);
        }
    }

    /** Tells what a predictor takes, and what it gives at any number of points. */
    @Command(name = "hullbound eval")
    private record Eval(Message request, Context context) implements Runnable {
        @Override
        public void run() {
            Predictor predictor = SentProblem.predictor(request.get("predictor"));
            List<List<Double>> outputs = request.get("points").items().stream()
                    .map(point -> Arrays.stream(predictor.evaluate(point.numbers()))
                            .boxed()
                            .toList())
                    .toList();
            List<Integer> oneHot = predictor.categoricals().stream()
                    .map(Categorical::inputs)
                    .flatMap(List::stream)
                    .toList();
            JsonText answer = new JsonText()
                    .put("inputCount", predictor.inputCount())
                    .put("outputCount", predictor.outputCount())
                    .put("inputNames", predictor.inputNames())
                    .put("integerInputs", predictor.integerInputs())
                    .put("oneHotInputs", oneHot)
                    .put("outputs", outputs);
            context.terminal().out().println(answer);
        }
    }
}
