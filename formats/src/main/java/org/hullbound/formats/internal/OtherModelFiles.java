package org.hullbound.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.text.InputFiles;

/** Tells the files in which libraries keep models, and which are not read, so that a refusal can give the remedy. */
public final class OtherModelFiles {
    private static final String EXPORT =
            "Load it in Python, and write it with save_model for XGBoost or LightGBM, or else as ONNX.";

    private OtherModelFiles() {}

    public static void refuse(byte[] bytes, String name) {
        String start = new String(bytes, 0, Math.min(bytes.length, 16), ISO_8859_1);
        String extension = InputFiles.extension(name);
        boolean pickled = start.length() > 1 && start.charAt(0) == 0x80 && start.charAt(1) >= 2 && start.charAt(1) <= 5;
        if (pickled || (Set.of("pkl", "pickle", "joblib").contains(extension) && !start.startsWith("{"))) {
            throw new InvalidInputException(
                    name
                            + ": This is a Python pickle, which is not read, since only running it would tell what it holds.",
                    EXPORT);
        }
        if (InputFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
            throw new InvalidInputException(
                    name + ": This is a zip archive, as PyTorch, Keras and skops save.", EXPORT);
        }
        if (start.startsWith("binf")) {
            throw new InvalidInputException(
                    name + ": This is XGBoost's old binary format.",
                    "Load it in XGBoost, and save it under a name that ends in .json or .ubj.");
        }
        if (start.startsWith("booster[0]")) {
            throw new InvalidInputException(
                    name + ": This is XGBoost's dump, which lacks the base score and the objective.",
                    "Write the model with save_model, under a name that ends in .json or .ubj.");
        }
        if (start.startsWith("CBM1")) {
            throw new InvalidInputException(
                    name + ": This is CatBoost's own format.", "Write it with save_model(format=\"onnx\").");
        }
    }
}
