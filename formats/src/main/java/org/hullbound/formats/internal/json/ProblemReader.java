package org.hullbound.formats.internal.json;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Models;
import org.hullbound.formats.Networks;
import org.hullbound.formats.internal.Hints;

/** Reads a problem file, and the model and networks that it names. */
public final class ProblemReader {
    private final Path file;
    private final Path modelFile;
    private final Model linearPart;
    private final ModelBuilder builder;
    private final Map<Path, Network> networks = new HashMap<>();
    private final TrustRegions trustRegions = new TrustRegions();

    private ProblemReader(Path file, Path modelFile) {
        this.file = file;
        this.modelFile = modelFile;
        this.linearPart = Models.read(modelFile);
        this.builder = linearPart.toBuilder();
    }

    public static Model read(Json root, Path file) {
        if (root.has("layers") || root.has("status")) {
            throw root.error(
                    "This is a " + (root.has("layers") ? "network" : "result") + " file, not a problem.",
                    "Name a problem file, which has the keys \"model\" and \"surrogates\".");
        }
        root.requireFormatVersion();
        root.allowOnly("formatVersion", "model", "surrogates");
        ProblemReader reader = new ProblemReader(file, modelFile(root, file));
        surrogates(root).forEach(reader::addSurrogate);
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
        entry.allowOnly("name", "network", "inputs", "outputs", "withinDomain", "trustRegion");
        String name = entry.get("name").string();
        if (name.isBlank()) {
            throw entry.get("name").error("The name is empty.", "Give each surrogate a name of its own.");
        }
        Network network = networks.computeIfAbsent(resolve(file, entry.get("network")), Networks::read);
        List<Variable> inputs = new ArrayList<>();
        for (Json input : entry.get("inputs").items()) {
            inputs.add(input.isNumber() ? constant(name + ".input_" + inputs.size(), input.number()) : variable(input));
        }
        List<Variable> outputs =
                entry.get("outputs").items().stream().map(this::variable).toList();
        Surrogate surrogate = entry.placing(() -> builder.addSurrogate(name, network, inputs, outputs));
        if (entry.optional("withinDomain").map(Json::bool).orElse(false)) {
            entry.get("withinDomain").placing(() -> builder.keepWithinDomain(surrogate));
        }
        entry.optional("trustRegion").ifPresent(reference -> {
            Path table = resolve(file, reference);
            reference.placing(() -> builder.keepWithinHull(surrogate, trustRegions.points(table, surrogate)));
        });
    }

    private Variable constant(String name, double value) {
        String unused = name;
        while (builder.variable(unused).isPresent()) {
            unused += "_";
        }
        return builder.constant(unused, value);
    }

    /** An accented letter has two spellings in Unicode that look the same, so either one finds the variable. */
    private Variable variable(Json reference) {
        String name = reference.string();
        return linearPart
                .variable(name)
                .or(() -> linearPart.variable(Normalizer.normalize(name, Normalizer.Form.NFC)))
                .or(() -> linearPart.variable(Normalizer.normalize(name, Normalizer.Form.NFD)))
                .orElseThrow(() -> reference.error(
                        "The model " + modelFile + " has no variable " + Hints.quote(name) + ".",
                        Hints.didYouMean(
                                        name,
                                        linearPart.variables().stream()
                                                .map(Variable::name)
                                                .toList())
                                + "Use the name as the model file spells it. Writers leave out a variable that is in"
                                + " no row and has no cost; add such a one under Bounds."));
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
