package org.hullbound.formats;

import java.nio.file.Path;
import org.hullbound.formats.internal.OtherModelFiles;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.PredictorJson;
import org.hullbound.formats.internal.json.Ubjson;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.internal.trees.LightGbmReader;

/** What a file holds. */
public enum FileKind {
    /** A problem file, or a bare LP or MPS model: for {@link Problems#read}. */
    PROBLEM,
    /** A network or any other predictor: for {@link Predictors#read}. */
    NETWORK,
    /** For {@link Results#read}. */
    RESULT;

    /** Tells which reader a file is meant for. That reader may still refuse it. */
    public static FileKind of(Path file) {
        return SizeLimits.withinHeap(file, () -> {
            byte[] bytes = InputFiles.read(file);
            OtherModelFiles.refuse(bytes, file.toString());
            if (isOnnx(bytes, file.toString()) || Ubjson.startsLikeUbjson(bytes)) {
                return NETWORK;
            }
            Text text = Text.decode(bytes, file.toString());
            if (LightGbmReader.holdsModel(text)) {
                return NETWORK;
            }
            if (!isJson(text)) {
                return PROBLEM;
            }
            Json root = Json.parse(text);
            return PredictorJson.holdsPredictor(root) ? NETWORK : root.has("status") ? RESULT : PROBLEM;
        });
    }

    /** An ONNX file opens with the tag of its version field, a byte that starts no text. */
    static boolean isOnnx(byte[] bytes, String name) {
        return InputFiles.extension(name).equals("onnx") || InputFiles.startsWith(bytes, 0x08);
    }

    static boolean isJson(Text text) {
        return InputFiles.extension(text.name()).equals("json") || Json.startsLikeJson(text);
    }
}
