package org.hullbound.formats;

import java.nio.file.Path;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.ProblemReader;
import org.hullbound.formats.internal.json.ProblemWriter;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;

/** Reads and writes problems: a model together with the networks that tie its variables. */
public final class Problems {
    private Problems() {}

    /** Reads a problem file and all that it names. A bare LP or MPS file is a problem with no surrogates. */
    public static Model read(Path file) {
        return SizeLimits.withinHeap(file, () -> {
            byte[] bytes = InputFiles.read(file);
            if (FileKind.isOnnx(bytes, file.toString())) {
                throw new InvalidInputException(
                        file + ": This is a network, not a problem.",
                        "Name a problem file, which ties the network to a model's variables.");
            }
            Text text = Text.decode(bytes, file.toString());
            return FileKind.isJson(text) ? ProblemReader.read(Json.parse(text), file) : Models.parse(text);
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
}
