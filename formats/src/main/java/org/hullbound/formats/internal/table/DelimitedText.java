package org.hullbound.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.text.Text;

/** Splits CSV and its kin into cells, with the separator that makes the most sense of the first rows. */
public final class DelimitedText {
    /** The comma is last, since it also occurs inside numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARATION =
            Pattern.compile("\\A\"?sep=([^\"\n])\"?[,;\t ]*\n", Pattern.CASE_INSENSITIVE);

    private static final Pattern LEFT_OVER = Pattern.compile("^[\\d\" ]+[;|\t]|[;|\t][-+\\d\" ]+$");

    /** A number is held as it was parsed, and again in the table. */
    private static final long BYTES_PER_VALUE = 2L * Double.BYTES;

    private DelimitedText() {}

    public static Grid read(Text text) {
        Matcher declared = DECLARATION.matcher(text.content());
        if (declared.find()) {
            return split(
                    new Text(text.name(), declared.replaceFirst("\n"), text.guessed()),
                    declared.group(1).charAt(0),
                    false);
        }
        char best = ',';
        double bestScore = -1;
        for (char separator : SEPARATORS) {
            double score = score(split(text, separator, true));
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return split(text, best, false);
    }

    /** The share of cells that are numbers, or -1 where the separator does not split most rows. */
    private static double score(Grid sample) {
        if (sample.usual(GridRow::width) < 2) {
            return -1;
        }
        // Splitting at decimal commas also makes numbers, but leaves the real separator next to digits in other cells.
        if (sample.usual(row -> row.cells().stream().anyMatch(LEFT_OVER.asPredicate()) ? 1 : 0) == 1) {
            return 0;
        }
        double numbers = sample.rows().stream().mapToInt(GridRow::numberCount).sum();
        return numbers / sample.rows().stream().mapToInt(GridRow::filledCount).sum();
    }

    /** Refuses at once a table that the heap cannot hold, and not after most of it has been parsed. */
    private static PackedRows roomFor(Text text, char separator) {
        String content = text.content();
        int rows = 1;
        int separators = 0;
        int bits = 0;
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            rows += c == '\n' ? 1 : 0;
            separators += c == separator ? 1 : 0;
            bits |= c;
        }
        int cells = rows + separators;
        // Java keeps a text in one byte a character only while all of it is Latin-1.
        long textBytes = (long) content.length() * (bits > 0xff ? 2 : 1);
        SizeLimits.requireHeap(
                text.name(),
                textBytes + Math.max(textBytes, BYTES_PER_VALUE * cells) + Integer.BYTES * (cells + 6L * rows));
        return new PackedRows(content.length() - cells + 1, cells, rows);
    }

    /** A sample is the first rows, or those before a quote that never closes. */
    private static Grid split(Text text, char separator, boolean sample) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        PackedRows rows = sample ? new PackedRows() : roomFor(text, separator);
        BitSet untyped = new BitSet();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text.content(), format)) {
            for (CSVRecord cells : parser) {
                rows.append(++number, Arrays.asList(cells.values()), untyped);
                if (sample && rows.size() == Grid.SAMPLE_ROWS) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (!sample) {
                throw new InvalidInputException(
                        text.name() + ", row " + (number + 1) + ": A quotation mark opens a cell, and none closes it.",
                        "Close the quotes, or remove the mark.",
                        e);
            }
        }
        List<String> notes = text.guessed()
                ? List.of(
                        "The file is not UTF-8, and is read as Windows-1252. If the names look wrong, state its encoding.")
                : List.of();
        return new Grid(text.name(), rows, separator, notes);
    }
}
