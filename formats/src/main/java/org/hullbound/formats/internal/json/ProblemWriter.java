package org.hullbound.formats.internal.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.OutputFiles;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.lp.LpWriter;

/** Writes a problem file, with its model and networks beside it under names that begin like its own. */
public final class ProblemWriter {
    private ProblemWriter() {}

    public static void write(Model model, Path file) {
        createFolder(file);
        OutputFiles.requireWritable(file);
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json(\\.gz)?$", "");
        SafeNames names = SafeNames.faithful(model);
        Map<Predictor, String> networkFiles = new LinkedHashMap<>();
        // Hashing a network reads all its weights, so each object is hashed only once.
        IdentityHashMap<Predictor, String> filesByObject = new IdentityHashMap<>();
        List<Object> surrogates = new ArrayList<>();
        for (Surrogate surrogate : model.surrogates()) {
            String next = stem + ".network_" + (networkFiles.size() + 1) + ".json";
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", surrogate.name());
            entry.put(
                    "network",
                    filesByObject.computeIfAbsent(
                            surrogate.predictor(), network -> networkFiles.computeIfAbsent(network, equal -> next)));
            entry.put("inputs", surrogate.inputs().stream().map(names::of).toList());
            entry.put("outputs", surrogate.outputs().stream().map(names::of).toList());
            surrogates.add(entry);
        }
        Map<String, Object> document = JsonOutput.document();
        document.put("model", stem + ".lp");
        document.put("surrogates", surrogates);

        Map<String, String> texts = new LinkedHashMap<>();
        networkFiles.forEach((predictor, name) -> texts.put(name, PredictorJson.format(predictor)));

        // The problem file comes last, so that it never names a file that is not there yet.
        texts.forEach((name, text) -> OutputFiles.write(file.resolveSibling(name), text));
        OutputFiles.write(file.resolveSibling(stem + ".lp"), LpWriter.format(model, names));
        OutputFiles.write(file, JsonOutput.format(document) + "\n");
    }

    private static void createFolder(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InvalidInputException(
                    file + ": The folder " + folder + " cannot be created.", "Choose a place where you may write.", e);
        }
    }
}
