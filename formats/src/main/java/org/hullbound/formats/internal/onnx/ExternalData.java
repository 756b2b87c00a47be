package org.hullbound.formats.internal.onnx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.onnx.ops.Dims;

/** Reads weights that an ONNX file keeps in another file, and never from outside the model's own folder. */
final class ExternalData {
    private ExternalData() {}

    static ByteBuffer read(Optional<Path> folder, Map<String, String> entries, int length) {
        String location = entries.getOrDefault("location", "");
        if (folder.isEmpty()) {
            throw new InvalidInputException(
                    "The weights are in " + Hints.quote(location) + ", which a stream cannot reach.",
                    "Read the network from a file, or save it with its weights inside.");
        }
        try {
            long offset = Long.parseLong(entries.getOrDefault("offset", "0"));
            long stated = Long.parseLong(entries.getOrDefault("length", Integer.toString(length)));
            Dims.require(offset >= 0 && stated == length, "a tensor's data does not fit its shape");
            Path file = confined(folder.get().toRealPath(), location);
            if (!Files.isRegularFile(file) || offset > Files.size(file) - length) {
                throw new IOException("too short");
            }
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                in.skipNBytes(offset);
                return ByteBuffer.wrap(in.readNBytes(length));
            }
        } catch (NumberFormatException | InvalidPathException e) {
            throw Dims.malformed("the place of a tensor's data is unreadable");
        } catch (IOException e) {
            throw new InvalidInputException(
                    "The weights file " + Hints.quote(location) + " is missing, truncated or unreadable.",
                    "Copy it, whole, into the folder of the ONNX file.",
                    e);
        }
    }

    /** Checks the path as written before it touches the disk, and again once links are followed. */
    private static Path confined(Path folder, String location) throws IOException {
        Path written = folder.resolve(location).normalize();
        if (!Path.of(location).isAbsolute() && written.startsWith(folder)) {
            Path real = written.toRealPath();
            if (real.startsWith(folder)) {
                return real;
            }
        }
        throw new InvalidInputException(
                "The weights file " + Hints.quote(location) + " is outside the ONNX file's own folder.",
                "Keep the weights beside the ONNX file, as a real file under a relative path.");
    }
}
