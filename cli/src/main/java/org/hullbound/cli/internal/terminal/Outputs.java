package org.hullbound.cli.internal.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.OutputFiles;

/** Checks, before any long work, that the files a command is to write can be written and destroy nothing it reads. */
public final class Outputs {
    /** What is written to these is lost once the terminal is shielded from native output. */
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

    private Outputs() {}

    /** Refuses an output that is unwritable, an input, or named twice. */
    public static void check(List<Path> outputs, List<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (STANDARD_OUTPUT.contains(output.toString())) {
                throw new InvalidInputException(
                        output + ": Standard output cannot stand in for a file.",
                        "Name a file. To print a result as JSON, use --json.");
            }
            OutputFiles.requireWritable(output);
            requireDistinct(output, inputs, "This is an input of the command, and writing it would destroy it.");
            requireDistinct(output, outputs.subList(0, i), "Two outputs would go to this file.");
        }
    }

    private static void requireDistinct(Path output, List<Path> others, String fault) {
        for (Path other : others) {
            if (isSame(output, other)) {
                throw new InvalidInputException(output + ": " + fault, "Name another file for the output.");
            }
        }
    }

    /** Whether writing the output would replace the other file. */
    public static boolean isSame(Path output, Path other) {
        try {
            if (Files.exists(output)) {
                return Files.isRegularFile(output) && Files.isSameFile(output, other);
            }
            return output.getFileName().equals(other.getFileName())
                    && Files.isSameFile(
                            output.toAbsolutePath().getParent(),
                            other.toAbsolutePath().getParent());
        } catch (IOException otherIsMissing) {
            return false;
        }
    }
}
