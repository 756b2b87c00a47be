package org.hullbound.formats.internal.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.onnx.ops.Dims;

/** Reads weights that an ONNX file keeps in another file, and never from outside the model's own folder. */
final class ExternalData {
    private ExternalData() {}

    static List<Path> files(ModelProto model, Path modelFile) {
        return tensors(model)
                .filter(ExternalData::holds)
                .map(tensor -> entries(tensor).getOrDefault("location", ""))
                .distinct()
                .flatMap(location -> existing(modelFile, location).stream())
                .toList();
    }

    static boolean isUsedBy(ModelProto model) {
        return tensors(model).anyMatch(ExternalData::holds);
    }

    static boolean holds(TensorProto tensor) {
        return tensor.getDataLocation() == TensorProto.DataLocation.EXTERNAL;
    }

    static ByteBuffer read(Optional<Path> folder, TensorProto tensor, int length) {
        Map<String, String> entries = entries(tensor);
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

    private static Map<String, String> entries(TensorProto tensor) {
        return tensor.getExternalDataList().stream()
                .collect(Collectors.toMap(
                        StringStringEntryProto::getKey, StringStringEntryProto::getValue, (a, b) -> b));
    }

    private static Optional<Path> existing(Path modelFile, String location) {
        try {
            return Optional.of(modelFile.resolveSibling(location)).filter(Files::isRegularFile);
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }

    private static Stream<TensorProto> tensors(ModelProto model) {
        Stream<TensorProto> inFunctions = model.getFunctionsList().stream()
                .flatMap(function -> Stream.concat(
                        function.getAttributeProtoList().stream().flatMap(ExternalData::tensors),
                        tensors(function.getNodeList())));
        return Stream.concat(tensors(model.getGraph()), inFunctions);
    }

    private static Stream<TensorProto> tensors(GraphProto graph) {
        return Stream.concat(graph.getInitializerList().stream(), tensors(graph.getNodeList()));
    }

    private static Stream<TensorProto> tensors(List<NodeProto> nodes) {
        return nodes.stream().flatMap(node -> node.getAttributeList().stream()).flatMap(ExternalData::tensors);
    }

    private static Stream<TensorProto> tensors(AttributeProto attribute) {
        return Stream.concat(Stream.of(attribute.getT()), tensors(attribute.getG()));
    }
}
