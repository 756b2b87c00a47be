package org.hullbound.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.formats.internal.text.Numbers;

/** Files for tests, and a plain listing of a model to compare against. */
public final class Fixtures {
    public static final String ABS = """
            {"formatVersion": 1, "inputs": ["x"], "outputs": ["y"], "domain": {"lower": [-1], "upper": [2]},
             "layers": [{"inputWeights": [[1], [-1]], "bias": [0, 0], "activation": "relu"},
                        {"weights": [[1, 1]], "bias": [0], "activation": "identity"}]}
            """;

    private Fixtures() {}

    public static Path shared(String folder) {
        Path path = Path.of(System.getProperty("hullbound.root", "."))
                .resolveSibling("shared")
                .resolve(folder);
        assumeTrue(Files.isDirectory(path), "../shared is absent");
        return path;
    }

    public static Path sample(String name) {
        return Path.of("src/test/resources/org/hullbound/formats/samples", name);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code min 2 x + 1 | c: 1 <= 1 x <= inf | x int 0..5}. */
    public static String listing(Model model) {
        List<String> parts = new ArrayList<>();
        LinearExpr objective = model.objective();
        StringBuilder head = new StringBuilder(model.sense() == Sense.MINIMIZE ? "min " : "max ");
        for (int k = 0; k < objective.size(); k++) {
            head.append(number(objective.coefficient(k)) + " " + objective.variable(k) + " + ");
        }
        parts.add(head + number(objective.constant()));
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            String terms = IntStream.range(0, row.size())
                    .mapToObj(k ->
                            number(row.coefficient(k)) + " " + model.variables().get(row.column(k)))
                    .collect(Collectors.joining(" + "));
            parts.add(constraint.name() + ": " + number(row.lower()) + " <= " + terms + " <= " + number(row.upper()));
        }
        for (Variable v : model.variables()) {
            parts.add(
                    v + (model.isInteger(v) ? " int " : " ") + number(model.lower(v)) + ".." + number(model.upper(v)));
        }
        return String.join(" | ", parts);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : value < 0 ? "-inf" : "inf";
    }
}
