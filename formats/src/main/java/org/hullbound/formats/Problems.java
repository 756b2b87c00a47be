package org.hullbound.formats;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.ProblemReader;
import org.hullbound.formats.internal.json.ProblemWriter;
import org.hullbound.formats.internal.json.Ubjson;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.internal.trees.LightGbmReader;

/** Reads and writes problems: a model together with the networks that tie its variables. */
public final class Problems {
    private Problems() {}

    /** Reads a problem file and all that it names. A bare LP or MPS file is a problem with no surrogates. */
    public static Model read(Path file) {
        return SizeLimits.withinHeap(file, () -> {
            byte[] bytes = InputFiles.read(file);
            if (FileKind.isOnnx(bytes, file.toString()) || Ubjson.startsLikeUbjson(bytes)) {
                throw notAProblem(file);
            }
            Text text = Text.decode(bytes, file.toString());
            if (LightGbmReader.holdsModel(text)) {
                throw notAProblem(file);
            }
            return FileKind.isJson(text) ? ProblemReader.read(Json.parse(text), file) : Models.parse(text);
        });
    }

    /**
     * Lists the files that {@link #read} reads, so that a program can avoid overwriting them or tell when they change:
     * the problem file first, then its model, networks and tables, and the external weights of ONNX networks.
     */
    public static List<Path> files(Path problem) {
        return SizeLimits.withinHeap(problem, () -> {
            Set<Path> files = new LinkedHashSet<>(List.of(problem));
            Text text = Text.read(problem);
            if (FileKind.isJson(text)) {
                Json root = Json.parse(text);
                files.add(ProblemReader.modelFile(root, problem));
                for (Path network : ProblemReader.surrogateFiles(root, "network", problem)) {
                    files.add(network);
                    files.addAll(Networks.weightFiles(network));
                }
                files.addAll(ProblemReader.surrogateFiles(root, "trustRegion", problem));
            }
            return List.copyOf(files);
        });
    }

    /**
     * Writes a problem file, creating its folder if need be. For {@code NAME.json}, the model goes to {@code NAME.lp}
     * and each distinct network to {@code NAME.network_1.json} and so on. A name that LP cannot hold is changed in all
     * files alike. Constant inputs and trust regions become ordinary variables and rows.
     */
    public static void write(Model model, Path file) {
        ProblemWriter.write(model, file);
    }

    private static InvalidInputException notAProblem(Path file) {
        return new InvalidInputException(
                file + ": This is a network, not a problem.",
                "Name a problem file, which ties the network to a model's variables.");
    }
}
