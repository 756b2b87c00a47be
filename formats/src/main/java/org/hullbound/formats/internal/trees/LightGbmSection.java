package org.hullbound.formats.internal.trees;

import static org.hullbound.formats.internal.trees.NodeTable.DAMAGED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.text.Numbers;
import org.hullbound.formats.internal.text.Text;

/** The {@code key=value} lines of a LightGBM file's header, or of one of its trees. */
final class LightGbmSection {
    private record Line(int offset, String value) {}

    private final Text file;
    private final int offset;
    private final Map<String, Line> lines = new HashMap<>();

    private LightGbmSection(Text file, int offset) {
        this.file = file;
        this.offset = offset;
    }

    /** The header, and then each tree. */
    static List<LightGbmSection> of(Text file) {
        String content = file.content();
        List<LightGbmSection> sections = new ArrayList<>(List.of(new LightGbmSection(file, 0)));
        for (int start = 0, end; start < content.length(); start = end + 1) {
            end = content.indexOf('\n', start);
            end = end < 0 ? content.length() : end;
            String line = content.substring(start, end).strip();
            if (line.equals("end of trees")) {
                return sections;
            }
            if (line.startsWith("Tree=")) {
                sections.add(new LightGbmSection(file, start));
            }
            String[] parts = line.split("=", 2);
            Line entry = new Line(start, parts.length > 1 ? parts[1] : "");
            if (!line.isEmpty() && sections.get(sections.size() - 1).lines.put(parts[0], entry) != null) {
                throw file.error(start, Hints.quote(parts[0]) + " is given twice.", DAMAGED);
            }
        }
        throw file.error(
                content.length(),
                "The file is cut off: it lacks the line 'end of trees'.",
                "Copy it again, or save the model again.");
    }

    boolean has(String key) {
        return lines.containsKey(key);
    }

    List<String> words(String key) {
        Line line = lines.get(key);
        if (line == null) {
            throw error(key, "The line '" + key + "=' is missing.", DAMAGED);
        }
        file.requireLegible(line.value(), line.offset());
        return Arrays.stream(line.value().split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    double[] numbers(String key, long count) {
        List<String> words = words(key);
        if (words.size() != count) {
            throw error(
                    key, "'" + key + "' has " + words.size() + " entries, where " + count + " are needed.", DAMAGED);
        }
        return words.stream().mapToDouble(word -> number(key, word)).toArray();
    }

    int[] integers(String key, long count) {
        double[] numbers = numbers(key, count);
        if (Arrays.stream(numbers).anyMatch(number -> number != (int) number)) {
            throw error(key, "'" + key + "' must hold whole numbers.", DAMAGED);
        }
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }

    int integer(String key, int least, int most) {
        int value = integers(key, 1)[0];
        if (value < least || value > most) {
            throw error(
                    key,
                    "'" + key + "' is " + value + ", outside the limits of " + least + " and " + most + ".",
                    "Check that the file is undamaged, and use a smaller model.");
        }
        return value;
    }

    double number(String key, String word) {
        int start = word.startsWith("-") ? 1 : 0;
        if (word.substring(start).equals("inf")) {
            return start == 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (word.length() == start || Numbers.end(word, start) < word.length()) {
            throw error(key, Hints.quote(word) + " in '" + key + "' is not a number.", DAMAGED);
        }
        return Double.parseDouble(word);
    }

    /** Runs a step that uses this section, and gives any refusal its place. */
    <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw file.error(offset, e.fault(), e.remedy());
        }
    }

    InvalidInputException error(String key, String fault, String remedy) {
        Line line = lines.get(key);
        return file.error(line == null ? offset : line.offset(), fault, remedy);
    }
}
