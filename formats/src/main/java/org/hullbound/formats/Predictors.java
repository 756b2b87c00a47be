package org.hullbound.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.PredictorJson;
import org.hullbound.formats.internal.onnx.OnnxReader;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;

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
        return FileKind.isOnnx(bytes, name)
                ? OnnxReader.read(bytes, name, folder)
                : PredictorJson.read(Json.parse(Text.decode(bytes, name)));
    }
}
