package org.hullbound.cases.internal.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.OutputFiles;

/** CSV in which text stays text: what a spreadsheet would take for a formula gets an apostrophe in front. */
final class CsvFiles {
    /** Text that starts with an apostrophe gets one too, so that reading can take exactly one off. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("['\t\r\n]|\\s*[-=+@]");

    private CsvFiles() {}

    static void write(Path file, List<String> header, List<List<Object>> rows) {
        StringBuilder text = new StringBuilder(String.join(",", header)).append('\n');
        for (List<Object> row : rows) {
            text.append(CSVFormat.DEFAULT.format(
                            row.stream().map(CsvFiles::cell).toArray()))
                    .append('\n');
        }
        OutputFiles.write(file, text.toString());
    }

    /** Keeps a user's own file of the same name from being replaced. */
    static void requireOursOrAbsent(Path file, List<String> header) {
        if (Files.exists(file) && !firstLine(file).equals(String.join(",", header))) {
            throw new InvalidInputException(
                    file + ": This was not saved by a benchmark, and would be lost.", "Name another folder.");
        }
    }

    private static String firstLine(Path file) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            return Objects.requireNonNullElse(lines.readLine(), "");
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** Reads a file that {@link #write} wrote with this header. */
    static <T> List<T> read(Path file, List<String> header, Function<List<String>, T> parse) {
        List<T> rows = new ArrayList<>();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.startsWith("'") ? cell.substring(1) : cell)
                        .toList();
                if (number == 1 ? !cells.equals(header) : cells.size() != header.size()) {
                    throw new IllegalArgumentException("The columns differ");
                }
                if (number > 1) {
                    rows.add(parse.apply(cells));
                }
                number++;
            }
            return rows;
        } catch (IOException | UncheckedIOException | IllegalArgumentException | InvalidInputException damaged) {
            throw new InvalidInputException(
                    file + ", row " + number + ": This is missing, or not as a benchmark saves it.",
                    "Restore the file, or name another folder.",
                    damaged);
        }
    }

    private static String cell(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Double.toString(number.getAsDouble()) : "";
        }
        return value instanceof String text && NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : value.toString();
    }
}
