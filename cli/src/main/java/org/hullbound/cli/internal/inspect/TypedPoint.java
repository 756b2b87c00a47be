package org.hullbound.cli.internal.inspect;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Categorical;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.cli.internal.text.Text;

/** Reads the point of {@code eval --at}: a number for each input, or one name in place of a categorical's inputs. */
final class TypedPoint {
    private final Predictor network;

    TypedPoint(Predictor network) {
        this.network = network;
    }

    double[] parse(String text) {
        List<String> entries =
                Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        // A categorical stands in the place of its first input.
        int[] places = IntStream.range(0, network.inputCount())
                .filter(i -> owner(i).map(column -> column.inputs().get(0) == i).orElse(true))
                .toArray();
        if (entries.size() == places.length) {
            double[] point = new double[network.inputCount()];
            for (int k = 0; k < places.length; k++) {
                Optional<Categorical> column = owner(places[k]);
                if (column.isPresent()) {
                    point[inputOf(column.get(), entries.get(k))] = 1;
                } else {
                    point[places[k]] = value(places[k], entries.get(k));
                }
            }
            return point;
        }
        if (entries.size() != network.inputCount() && places.length < network.inputCount()) {
            List<String> names = Arrays.stream(places)
                    .mapToObj(i -> owner(i).map(Categorical::name).orElseGet(() -> NetworkNames.input(network, i)))
                    .toList();
            throw new InvalidInputException(
                    "--at: The network takes " + places.length + " values, but " + entries.size() + " were given.",
                    "Give one for each of " + String.join(", ", names) + ", or a number for each of the "
                            + network.inputCount() + " inputs.");
        }
        return IntStream.range(0, entries.size())
                .mapToDouble(i -> value(i, entries.get(i)))
                .toArray();
    }

    /** Where a point is unlike any that the network was trained on, a sentence each. */
    List<String> warnings(double[] point) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < network.domain().size(); i++) {
            if (!network.domain().get(i).contains(point[i])) {
                warnings.add(describe(i, point) + " is outside the training domain "
                        + Text.range(network.domain().get(i)) + ".");
            }
        }
        for (int i = 0; i < network.inputLimits().size(); i++) {
            if (!network.inputLimits().get(i).contains(point[i])) {
                warnings.add(describe(i, point) + ", but the graph is read rightly only within "
                        + Text.range(network.inputLimits().get(i)) + ".");
            }
        }
        network.integerInputs().stream()
                .filter(i -> point[i] != Math.rint(point[i]))
                .forEach(i -> warnings.add(describe(i, point) + ", but the network takes whole numbers there."));
        for (Categorical column : network.categoricals()) {
            double[] set = column.inputs().stream()
                    .mapToDouble(i -> point[i])
                    .filter(value -> value != 0)
                    .toArray();
            if (set.length != 1 || set[0] != 1) {
                warnings.add("The inputs of " + column.name() + " name no category: one must be 1, and the others 0.");
            }
        }
        return warnings;
    }

    private String describe(int input, double[] point) {
        return NetworkNames.input(network, input) + " = " + Text.number(point[input]);
    }

    private Optional<Categorical> owner(int input) {
        return network.categoricals().stream()
                .filter(column -> column.inputs().contains(input))
                .findFirst();
    }

    private static int inputOf(Categorical column, String category) {
        int index = column.categories().indexOf(Normalizer.normalize(category, Normalizer.Form.NFC));
        if (index < 0) {
            throw new InvalidInputException(
                    "--at: '" + category + "' is no category of '" + column.name() + "'.",
                    "Use one of '" + String.join("', '", column.categories()) + "'.");
        }
        return column.inputs().get(index);
    }

    private double value(int input, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (List.of("true", "yes", "false", "no").contains(word)
                && (network.integerInputs().contains(input) || owner(input).isPresent())) {
            return word.equals("true") || word.equals("yes") ? 1 : 0;
        }
        return number(text);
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
