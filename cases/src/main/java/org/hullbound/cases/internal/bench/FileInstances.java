package org.hullbound.cases.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.FileKind;
import org.hullbound.formats.Problems;

/** A user's problem files as instances. */
final class FileInstances {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private FileInstances() {}

    static List<Instance> of(List<Path> paths) {
        List<Path> files =
                paths.stream().flatMap(path -> expand(path).stream()).distinct().toList();
        boolean stemsDiffer = files.stream().map(FileInstances::stem).distinct().count() == files.size();
        return files.stream()
                .map(file -> Instance.of(stemsDiffer ? stem(file) : file.toString(), () -> Problems.read(file)))
                .toList();
    }

    private static List<Path> expand(Path path) {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> problems = entries.filter(FileInstances::isProblem)
                    .sorted(Comparator.comparing(FileInstances::naturalKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (problems.isEmpty()) {
                throw new InvalidInputException(
                        path + ": This folder has no problem files.",
                        "Name a folder with JSON problem files directly in it, or name the files.");
            }
            return problems;
        } catch (IOException unreadable) {
            throw new InvalidInputException(
                    path + ": There is no such file or folder, or it cannot be read.", "Check the path.", unreadable);
        }
    }

    /** A broken file counts, so that it is reported and not passed over. */
    private static boolean isProblem(Path file) {
        try {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") && FileKind.of(file) == FileKind.PROBLEM;
        } catch (InvalidInputException broken) {
            return true;
        }
    }

    /** Puts 9 before 10. */
    private static String naturalKey(Path file) {
        return NUMBER.matcher(stem(file))
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    }
}
