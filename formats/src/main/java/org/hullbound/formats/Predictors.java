package org.hullbound.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.OtherModelFiles;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.PredictorJson;
import org.hullbound.formats.internal.json.Ubjson;
import org.hullbound.formats.internal.onnx.OnnxReader;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.internal.trees.LightGbmReader;
import org.hullbound.formats.internal.trees.XgboostReader;

/** Reads a predictor of any kind, and tells the kind from the file's content. */
public final class Predictors {
    private Predictors() {}

    public static Predictor read(Path file) {
        return SizeLimits.withinHeap(
                file,
                () -> parse(
                        InputFiles.read(file),
                        file.toString(),
                        Optional.ofNullable(file.toAbsolutePath().getParent())));
    }

    /**
     * Reads from a stream, such as a resource, and leaves the stream open. ONNX weights must be inside it.
     *
     * @param name what messages call the stream
     */
    public static Predictor read(InputStream in, String name) {
        return SizeLimits.withinHeap(name, () -> parse(InputFiles.read(in, name), name, Optional.empty()));
    }

    private static Predictor parse(byte[] bytes, String name, Optional<Path> folder) {
        OtherModelFiles.refuse(bytes, name);
        if (Ubjson.startsLikeUbjson(bytes)) {
            return XgboostReader.read(Ubjson.parse(bytes, name));
        }
        if (FileKind.isOnnx(bytes, name)) {
            return OnnxReader.read(bytes, name, folder);
        }
        Text text = Text.decode(bytes, name);
        return LightGbmReader.holdsModel(text) ? LightGbmReader.read(text) : PredictorJson.read(Json.parse(text));
    }
}
