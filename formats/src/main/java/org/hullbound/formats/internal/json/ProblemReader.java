package org.hullbound.formats.internal.json;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.Predictors;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.model.ModelFile;
import org.hullbound.formats.internal.text.Text;

/** Reads a problem file, and the model and networks that it names. */
public final class ProblemReader {
    private final Path file;
    private final VariableNames variables;
    private final ModelBuilder builder;
    private final Map<Path, Predictor> networks = new HashMap<>();
    private final Map<KeptOutputs, Predictor> narrowedNetworks = new HashMap<>();
    private final TrustRegions trustRegions = new TrustRegions();

    private record KeptOutputs(Path network, List<Integer> outputs) {}

    private ProblemReader(Path file, ModelFile modelFile) {
        this.file = file;
        this.variables = new VariableNames(modelFile);
        this.builder = modelFile.model().toBuilder();
    }

    public static Model read(Json root, Path file) {
        if (PredictorJson.holdsPredictor(root) || root.has("status")) {
            throw root.error(
                    "This is a " + (PredictorJson.holdsPredictor(root) ? "network" : "result")
                            + " file, not a problem.",
                    "Name a problem file, which has the keys \"model\" and \"surrogates\".");
        }
        root.requireFormatVersion();
        root.allowOnly("formatVersion", "model", "surrogates");
        Path modelPath = modelFile(root, file);
        List<Json> surrogates = surrogates(root);
        for (Json entry : surrogates) {
            entry.allowOnly("name", "network", "inputs", "outputs", "categories", "withinDomain", "trustRegion");
        }
        Set<String> names = VariableNames.usedBy(surrogates);
        ModelFile modelFile = SizeLimits.withinHeap(modelPath, () -> new ModelFile(Text.read(modelPath), names));
        ProblemReader reader = new ProblemReader(file, modelFile);
        reader.variables.requireAll(surrogates);
        surrogates.forEach(reader::addSurrogate);
        if (!surrogates.isEmpty()) {
            modelFile
                    .renaming()
                    .ifPresent(renaming -> reader.builder.warn(modelPath + ": The names in " + file
                            + " may not mean the variables that you gave them. " + renaming));
        }
        return reader.builder.build();
    }

    public static Path modelFile(Json root, Path file) {
        return resolve(file, root.get("model"));
    }

    /** The files that the surrogates name under a key, each once. */
    public static List<Path> surrogateFiles(Json root, String key, Path file) {
        return surrogates(root).stream()
                .flatMap(entry -> entry.optional(key).stream())
                .map(reference -> resolve(file, reference))
                .distinct()
                .toList();
    }

    private static List<Json> surrogates(Json root) {
        return root.optional("surrogates").map(Json::items).orElse(List.of());
    }

    private void addSurrogate(Json entry) {
        String name = entry.get("name").string();
        if (name.isBlank()) {
            throw entry.get("name").error("The name is empty.", "Give each surrogate a name of its own.");
        }
        Predictor network = network(entry);
        List<Variable> inputs = new ArrayList<>();
        for (Json input : entry.get("inputs").items()) {
            inputs.add(
                    input.isNumber()
                            ? constant(name + ".input_" + inputs.size(), input.number())
                            : variables.get(input));
        }
        List<Variable> outputs = entry.get("outputs").items().stream()
                .filter(output -> !output.isNull())
                .map(variables::get)
                .toList();
        Surrogate surrogate = entry.placing(() -> builder.addSurrogate(name, network, inputs, outputs));
        CategoryChoices.apply(entry, surrogate, builder, variables);
        if (entry.optional("withinDomain").map(Json::bool).orElse(false)) {
            entry.get("withinDomain").placing(() -> builder.keepWithinDomain(surrogate));
        }
        entry.optional("trustRegion").ifPresent(reference -> {
            Path table = resolve(file, reference);
            reference.placing(() -> builder.keepWithinHull(surrogate, trustRegions.points(table, surrogate)));
        });
    }

    /** The surrogate's predictor, without the outputs that are null. Copies of a surrogate share one object. */
    private Predictor network(Json entry) {
        Path path = resolve(file, entry.get("network"));
        Predictor whole = networks.computeIfAbsent(path, Predictors::read);
        List<Json> outputs = entry.get("outputs").items();
        List<Integer> kept = IntStream.range(0, outputs.size())
                .filter(j -> !outputs.get(j).isNull())
                .boxed()
                .toList();
        if (outputs.size() != whole.outputCount() || kept.isEmpty()) {
            throw entry.get("outputs")
                    .error(
                            "Surrogate " + Hints.quote(entry.get("name").string()) + " has "
                                    + (kept.isEmpty() ? 0 : outputs.size())
                                    + " output variables, but its network has " + whole.outputCount() + ".",
                            "List the outputs in the network's order: a variable for one at least, and null for each"
                                    + " that the model does not use.");
        }
        if (kept.size() == outputs.size()) {
            return whole;
        }
        warnOfDroppedNamesakes(entry, whole.outputNames());
        return narrowedNetworks.computeIfAbsent(
                new KeptOutputs(path, kept),
                key -> whole.keepOutputs(
                        kept.stream().mapToInt(Integer::intValue).toArray()));
    }

    /** A solve warns of outputs in another order, but it never sees the names of those that are dropped. */
    private void warnOfDroppedNamesakes(Json entry, List<String> names) {
        List<Json> outputs = entry.get("outputs").items();
        Set<String> used = outputs.stream()
                .filter(output -> !output.isNull())
                .map(Json::string)
                .collect(Collectors.toSet());
        for (int j = 0; j < names.size(); j++) {
            if (outputs.get(j).isNull() && used.contains(names.get(j))) {
                builder.warn("Surrogate " + Hints.quote(entry.get("name").string()) + " drops its network's output "
                        + Hints.quote(names.get(j)) + ", and ties the variable of that name to another. Outputs are"
                        + " matched by position, so check their order.");
            }
        }
    }

    private Variable constant(String name, double value) {
        String unused = name;
        while (builder.variable(unused).isPresent()) {
            unused += "_";
        }
        return builder.constant(unused, value);
    }

    /** A path from the problem file's folder. One written on Windows works everywhere. */
    private static Path resolve(Path file, Json reference) {
        String path = reference.string();
        try {
            Path literal = file.resolveSibling(path);
            Path found = Files.exists(literal) ? literal : file.resolveSibling(path.replace('\\', '/'));
            if (!Files.isRegularFile(found)) {
                throw reference.error(
                        "There is no file " + Hints.printable(found.toString()) + ".",
                        "Give the path from the problem file's folder, with / between its parts.");
            }
            return found;
        } catch (InvalidPathException e) {
            throw reference.error(
                    Hints.quote(path) + " is not a path that this system can open.",
                    "Rename the file. For letters outside ASCII, a UTF-8 locale such as LC_ALL=C.UTF-8 also helps.");
        }
    }
}
