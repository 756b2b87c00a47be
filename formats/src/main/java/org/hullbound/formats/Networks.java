package org.hullbound.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Network;
import org.hullbound.api.predictor.Predictor;
import org.hullbound.formats.internal.json.NetworkJson;
import org.hullbound.formats.internal.onnx.OnnxReader;
import org.hullbound.formats.internal.onnx.OnnxWriter;
import org.hullbound.formats.internal.text.InputFiles;

/** Reads and writes networks as JSON or ONNX files. {@link Predictors} reads the other kinds too. */
public final class Networks {
    private Networks() {}

    /** Reads a network. The file's name tells the format, or failing that its content. */
    public static Network read(Path file) {
        return network(Predictors.read(file), file.toString());
    }

    /**
     * Reads a network from a stream, such as a resource, and leaves the stream open. ONNX weights must be inside it.
     *
     * @param name what messages call the stream
     */
    public static Network read(InputStream in, String name) {
        return network(Predictors.read(in, name), name);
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

    private static Network network(Predictor predictor, String name) {
        return predictor
                .asNetwork()
                .orElseThrow(() -> new InvalidInputException(
                        name + ": This is " + predictor.describe() + ", not a piecewise linear network.",
                        "Read it with Predictors.read."));
    }
}
