package org.hullbound.formats.internal.json;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.formats.Models;
import org.hullbound.formats.Networks;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;

/** Reads a problem file, and the model and networks that it names. */
public final class ProblemReader {
    private final Path file;
    private final Path modelFile;
    private final Model linearPart;
    private final ModelBuilder builder;
    private final Map<Path, Network> networks = new HashMap<>();

    private ProblemReader(Path file, Json model) {
        this.file = file;
        this.modelFile = resolve(file, model);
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
        ProblemReader reader = new ProblemReader(file, root.get("model"));
        root.optional("surrogates").ifPresent(list -> list.items().forEach(reader::addSurrogate));
        return reader.builder.build();
    }

    private void addSurrogate(Json entry) {
        entry.allowOnly("name", "network", "inputs", "outputs", "withinDomain", "trustRegion");
        String name = entry.get("name").string();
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
        entry.optional("trustRegion").ifPresent(table -> keepWithinHull(surrogate, table));
    }

    private void keepWithinHull(Surrogate surrogate, Json reference) {
        Path table = resolve(file, reference);
        List<String> variables = surrogate.inputs().stream().map(Variable::name).toList();
        List<String> named = surrogate.network().inputNames();
        List<double[]> points = reference.placing(() -> points(table, named.isEmpty() ? variables : named, variables));
        reference.placing(() -> builder.keepWithinHull(surrogate, points));
    }

    /** A table that lacks the network's input names may have the variables' names. */
    private static List<double[]> points(Path table, List<String> preferred, List<String> variables) {
        boolean byVariables = !hasColumns(table, preferred) && hasColumns(table, variables);
        List<String> columns = byVariables ? variables : preferred;
        List<String> distinct = columns.stream().distinct().toList();
        return Tables.read(table, distinct).rows().stream()
                .map(row -> columns.stream()
                        .mapToDouble(name -> row[distinct.indexOf(name)])
                        .toArray())
                .toList();
    }

    private static boolean hasColumns(Path table, List<String> names) {
        try {
            TableFile opened = Tables.open(table, TableOptions.defaults().withKnownColumn(names.get(0)));
            return names.stream().map(opened::column).allMatch(opened.columns()::contains);
        } catch (InvalidInputException missing) {
            return false;
        }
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
