package org.hullbound.cli.internal.inspect;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Network;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.terminal.ExitCode;
import org.hullbound.cli.internal.terminal.Terminal;
import org.hullbound.cli.internal.text.JsonText;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.formats.Networks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a network forward at one point.")
public final class EvalCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NETWORK", description = "A JSON or ONNX network.")
    private Path file = Path.of("");

    @Option(names = "--at", required = true, paramLabel = "X,X,...", description = "One number for each input.")
    private String at = "";

    @Option(names = "--json", description = "Print the outputs as JSON.")
    private boolean json;

    public EvalCommand(Context context) {
        terminal = context.terminal();
    }

    @Override
    public Integer call() {
        double[] point = Arrays.stream(at.split(",", -1))
                .mapToDouble(EvalCommand::number)
                .toArray();
        Network network = Networks.read(file);
        double[] outputs = evaluate(network, point);
        for (int i = 0; i < network.domain().size(); i++) {
            if (!network.domain().get(i).contains(point[i])) {
                terminal.warn(NetworkNames.input(network, i) + " = " + Text.number(point[i])
                        + " is outside the training domain "
                        + Text.range(network.domain().get(i)) + ".");
            }
        }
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

    private double[] evaluate(Network network, double[] point) {
        try {
            return network.evaluate(point);
        } catch (InvalidInputException wrongCount) {
            throw wrongCount.at(file + ", --at");
        }
    }

    /** Stricter than {@link Double#parseDouble}, which takes "NaN" and "1d". */
    private static double number(String text) {
        String fault = "--at: '" + text + "' is not a finite number.";
        String remedy = "Give numbers with decimal points and commas between them, as in --at=1,-2.5,3e-4.";
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (!Double.isFinite(value)) {
                throw new InvalidInputException(fault, remedy);
            }
            return value;
        } catch (NumberFormatException notANumber) {
            throw new InvalidInputException(fault, remedy, notANumber);
        }
    }
}
