package org.hullbound.cli.internal.inspect;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.formats.Predictors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Evaluate a network or another predictor at one point.")
public final class EvalCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NETWORK", description = "A predictor's file, of any kind.")
    private Path file = Path.of("");

    @Option(
            names = "--at",
            required = true,
            paramLabel = "X,X,...",
            description = "A number for each input, or a category's name for its column.")
    private String at = "";

    @Option(names = "--json", description = "Print the outputs as JSON.")
    private boolean json;

    public EvalCommand(Context context) {
        terminal = context.terminal();
    }

    @Override
    public Integer call() {
        Predictor network = Predictors.read(file);
        TypedPoint typed = new TypedPoint(network);
        double[] point = typed.parse(at);
        double[] outputs = evaluate(network, point);
        typed.warnings(point).forEach(terminal::warn);
        if (json) {
            terminal.out()
                    .println(new JsonText()
                            .put("outputs", Arrays.stream(outputs).boxed().toList()));
        } else {
            for (int o = 0; o < outputs.length; o++) {
                terminal.print(NetworkNames.output(network, o) + " = " + Text.exact(outputs[o]));
            }
        }
        return ExitCode.OK;
    }

    private double[] evaluate(Predictor network, double[] point) {
        try {
            return network.evaluate(point);
        } catch (InvalidInputException wrongCount) {
            throw wrongCount.at(file + ", --at");
        }
    }
}
