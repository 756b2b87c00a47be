package org.hullbound.cli.internal.train;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.cli.internal.text.Text;
import org.hullbound.formats.table.CompleteRows;
import org.hullbound.formats.table.DecimalMark;
import org.hullbound.formats.table.TableFile;
import org.hullbound.formats.table.TableOptions;
import org.hullbound.formats.table.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that say which table to learn from, and how to read it. */
final class DataFlags {
    private static final int MOST_FAULTS_SHOWN = 5;

    @Parameters(paramLabel = "DATA", description = "A table with a header: CSV, TSV or xlsx.")
    Path file = Path.of("");

    @Option(names = "--target", required = true, paramLabel = "COLUMN", description = "The column to predict.")
    private String target = "";

    @Option(names = "--inputs", paramLabel = "A,B", description = "The input columns, in order. Default: all others.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "A,B", description = "Columns to leave out.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--context",
            paramLabel = "A,B",
            description = "Inputs in which the network need not be convex or concave.")
    private List<String> context = new ArrayList<>();

    @Option(
            names = "--categorical",
            paramLabel = "A,B",
            description = "Columns that hold categories, even if these look like numbers. Plain text needs no flag.")
    private List<String> categorical = new ArrayList<>();

    @Option(names = "--skip-bad-rows", description = "Skip rows with a missing or unreadable cell.")
    private boolean skipBadRows;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Default: the first sheet that has the target.")
    private @Nullable String sheet;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "Default: told from the numbers.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1251. Default: told from the bytes.")
    private @Nullable Charset encoding;

    TrainingData read() {
        TableFile table = Tables.open(file, tableOptions());
        String targetName = table.column(target);
        List<String> contextNames = resolve(context, table);
        Set<String> columns = new LinkedHashSet<>(inputs.isEmpty() ? table.columns() : resolve(inputs, table));
        columns.addAll(contextNames);
        resolve(ignored, table).forEach(columns::remove);
        if (columns.remove(targetName) && (!inputs.isEmpty() || contextNames.contains(targetName))) {
            throw new InvalidInputException(
                    file + ": The target '" + targetName + "' is also named as an input.",
                    "Take it out of --inputs and --context.");
        }

        CompleteRows rows =
                completeRows(table.withCategorical(resolve(categorical, table)), List.copyOf(columns), targetName);
        List<String> notes = new ArrayList<>(rows.notes());
        List<String> faults = rows.faults();
        if (!faults.isEmpty()) {
            if (!skipBadRows) {
                String which = faults.size() == 1 ? "this row" : "all " + Text.count(faults.size()) + " such rows";
                throw new InvalidInputException(
                        faults.get(0), "Correct it, or skip " + which + " with --skip-bad-rows.");
            }
            notes.add("Skipped " + Text.count(faults.size(), "row")
                    + (faults.size() > MOST_FAULTS_SHOWN ? ", among them these." : "."));
            faults.stream().limit(MOST_FAULTS_SHOWN).forEach(notes::add);
        }
        return new TrainingData(file, rows.table(), targetName, contextNames, faults.size(), notes);
    }

    private static CompleteRows completeRows(TableFile table, List<String> columns, String targetName) {
        try {
            return table.trainingRows(columns, targetName);
        } catch (InvalidInputException unusable) {
            throw new InvalidInputException(
                    unusable.fault(), unusable.remedy() + " To leave out an input, use --ignore.", unusable);
        }
    }

    private TableOptions tableOptions() {
        TableOptions options = TableOptions.defaults().withKnownColumn(target);
        options = sheet == null ? options : options.withSheet(sheet);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        return encoding == null ? options : options.withEncoding(encoding);
    }

    /** Commas part names, unless the whole text is the name of a column. */
    private static List<String> resolve(List<String> typed, TableFile table) {
        return typed.stream()
                .flatMap(text -> table.columns().stream().anyMatch(text::equalsIgnoreCase)
                        ? Stream.of(text)
                        : Stream.of(text.split(",")))
                .map(table::column)
                .toList();
    }
}
