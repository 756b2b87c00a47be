package org.hullbound.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.network.Network;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.json.Json;
import org.hullbound.formats.internal.json.NetworkJson;
import org.hullbound.formats.internal.onnx.OnnxReader;
import org.hullbound.formats.internal.onnx.OnnxWriter;
import org.hullbound.formats.internal.text.InputFiles;
import org.hullbound.formats.internal.text.Text;

/** Reads and writes networks as JSON or ONNX files. */
public final class Networks {
    private Networks() {}

    /** Reads a network. The file's name tells the format, or failing that its content. */
    public static Network read(Path file) {
        return SizeLimits.withinHeap(
                file,
                () -> parse(
                        InputFiles.read(file),
                        file.toString(),
                        Optional.ofNullable(file.toAbsolutePath().getParent())));
    }

    /**
     * Reads a network from a stream, such as a resource, and leaves the stream open. ONNX weights must be inside it.
     *
     * @param name what messages call the stream
     */
    public static Network read(InputStream in, String name) {
        return SizeLimits.withinHeap(name, () -> parse(InputFiles.read(in, name), name, Optional.empty()));
    }

    /** Writes ONNX where the name ends in {@code .onnx}, and JSON otherwise. Both keep all that the network knows. */
    public static void write(Network network, Path file) {
        if (InputFiles.extension(file.toString()).equals("onnx")) {
            OutputFiles.write(file, OnnxWriter.format(network));
        } else {
            OutputFiles.write(file, NetworkJson.format(network));
        }
    }

    /** The other files in which a network's file keeps its weights. */
    static List<Path> weightFiles(Path file) {
        byte[] bytes = InputFiles.read(file);
        return FileKind.isOnnx(bytes, file.toString()) ? OnnxReader.weightFiles(bytes, file) : List.of();
    }

    private static Network parse(byte[] bytes, String name, Optional<Path> folder) {
        return FileKind.isOnnx(bytes, name)
                ? OnnxReader.read(bytes, name, folder)
                : NetworkJson.read(Json.parse(Text.decode(bytes, name)));
    }
}
