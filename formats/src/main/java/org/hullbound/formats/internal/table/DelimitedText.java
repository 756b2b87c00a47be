package org.hullbound.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.text.Text;

/** Splits CSV and its kin into cells, with the separator that makes the most sense of the first rows. */
public final class DelimitedText {
    /** The comma is last, since it also occurs inside numbers. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Pattern DECLARATION =
            Pattern.compile("\\A\"?sep=([^\"\n])\"?[,;\t ]*\n", Pattern.CASE_INSENSITIVE);

    private static final Pattern LEFT_OVER = Pattern.compile("^[\\d\" ]+[;|\t]|[;|\t][-+\\d\" ]+$");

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
        if (sample.usual(row -> row.cells().size()) < 2) {
            return -1;
        }
        // Splitting at decimal commas also makes numbers, but leaves the real separator next to digits in other cells.
        if (sample.usual(row -> row.cells().stream().anyMatch(LEFT_OVER.asPredicate()) ? 1 : 0) == 1) {
            return 0;
        }
        double numbers = sample.rows().stream().mapToInt(GridRow::numberCount).sum();
        return numbers / sample.rows().stream().mapToInt(GridRow::filledCount).sum();
    }

    /** A sample is the first rows, or those before a quote that never closes. */
    private static Grid split(Text text, char separator, boolean sample) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<GridRow> rows = new ArrayList<>();
        BitSet untyped = new BitSet();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text.content(), format)) {
            for (CSVRecord cells : parser) {
                GridRow row = new GridRow(++number, cells.toList(), untyped);
                if (row.filledCount() > 0) {
                    rows.add(row);
                }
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
