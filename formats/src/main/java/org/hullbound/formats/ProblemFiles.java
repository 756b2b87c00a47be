package org.hullbound.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hullbound.formats.internal.text.Text;

/** Lists the files that make up a problem, so that a program can avoid overwriting them or tell when they change. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** A file that {@link Problems#read} accepts, then each existing file that it names. */
    public static List<Path> of(Path problem) {
        Set<Path> files = new LinkedHashSet<>(List.of(problem));
        Text text = Text.read(problem);
        if (!FileKind.isJson(text)) {
            return List.copyOf(files);
        }
        try (JsonParser json = new JsonFactory().createParser(text.content())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                // Names of variables are in lists, and so have no key.
                String key = json.currentName();
                if (token == JsonToken.VALUE_STRING && key != null && !key.equals("name")) {
                    files.addAll(named(problem, json.getText()));
                }
            }
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
        return List.copyOf(files);
    }

    /** Exporters put the external weights of {@code net.onnx} into {@code net.onnx.data}. */
    private static List<Path> named(Path problem, String path) {
        try {
            return Stream.of(path, path.replace('\\', '/'))
                    .flatMap(spelling -> Stream.of(spelling, spelling + ".data"))
                    .map(problem::resolveSibling)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (InvalidPathException noFile) {
            return List.of();
        }
    }
}
