package org.hullbound.formats;

import java.nio.file.Path;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.linear.SafeNames;
import org.hullbound.formats.internal.lp.LpWriter;
import org.hullbound.formats.internal.model.ModelFile;
import org.hullbound.formats.internal.mps.MpsWriter;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;

/** Reads and writes linear and mixed-integer models as LP or MPS files, plain or gzipped. */
public final class Models {
    private Models() {}

    /** Reads a model. The file's name tells the format, or failing that its content. A line that reads two ways adds to {@link Model#warnings}. */
    public static Model read(Path file) {
        return SizeLimits.withinHeap(file, () -> parse(Text.read(file)));
    }

    /**
     * Writes a model that has no surrogates, under names that any solver can read. The file's name ends in {@code .lp}
     * or {@code .mps}, with {@code .gz} after it for gzip.
     */
    public static void write(Model model, Path file) {
        if (!model.surrogates().isEmpty()) {
            throw new InvalidInputException(
                    file + ": An LP or MPS file cannot hold the model's surrogates.",
                    "Encode them as rows first, or write a problem file.");
        }
        String text = switch (InputFiles.extension(file.toString())) {
            case "lp" -> LpWriter.format(model, SafeNames.portable(model));
            case "mps" -> MpsWriter.format(model, SafeNames.portable(model));
            default ->
                throw new InvalidInputException(
                        file + ": The name does not tell the format.", "End it in .lp, .mps, .lp.gz or .mps.gz.");
        };
        OutputFiles.write(file, text);
    }

    static Model parse(Text file) {
        return new ModelFile(file, Set.of()).model();
    }
}
