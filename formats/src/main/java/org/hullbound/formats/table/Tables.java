package org.hullbound.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.formats.internal.SizeLimits;
import org.hullbound.formats.internal.table.DelimitedText;
import org.hullbound.formats.internal.table.TableText;
import org.hullbound.formats.internal.table.Workbooks;
import org.hullbound.formats.internal.text.InputFiles;

/**
 * Reads CSV, TSV and xlsx files. The content tells the format, the encoding, the separator and the decimal mark. A cell
 * that is missing or is not a number is an error that names its row and column; it is never read as 0.
 */
public final class Tables {
    /** A file is held as bytes, as text and as cells. */
    private static final int LEAST_BYTES_PER_BYTE = 3;

    private Tables() {}

    /** Every named column, as numbers. */
    public static Table read(Path file) {
        TableFile table = open(file, TableOptions.defaults());
        return table.numbers(table.columns());
    }

    /** The named columns, as numbers and in this order. Letter case does not count, and other columns may hold anything. */
    public static Table read(Path file, List<String> columns) {
        TableOptions options = TableOptions.defaults();
        return open(file, columns.isEmpty() ? options : options.withKnownColumn(columns.get(0)))
                .numbers(columns);
    }

    /** Every named column, with the target last. Text in the others is one-hot encoded. */
    public static Table readForTraining(Path file, String target) {
        TableFile table = open(file, TableOptions.defaults().withKnownColumn(target));
        List<String> inputs = new ArrayList<>(table.columns());
        inputs.remove(table.column(target));
        return TableFile.whole(table.trainingRows(inputs, target));
    }

    /** Finds the header and the rows, and leaves it to the caller which columns are numbers. */
    public static TableFile open(Path file, TableOptions options) {
        SizeLimits.requireHeap(file, LEAST_BYTES_PER_BYTE * storedSize(file));
        return SizeLimits.withinHeap(file, () -> {
            byte[] bytes = InputFiles.read(file);
            String name = file.toString();
            if (Workbooks.isWorkbook(bytes, name)) {
                return new TableFile(Workbooks.read(bytes, name, options.sheet(), options.knownColumn()), options);
            }
            if (options.sheet().isPresent()) {
                throw new InvalidInputException(
                        name + ": This is a text file, which has no sheets.", "Name a sheet only for an xlsx file.");
            }
            return new TableFile(
                    DelimitedText.read(TableText.decode(bytes, name, options.encoding(), options.knownColumn())),
                    options);
        });
    }

    /** 0 for a file that is missing or past the limit, which reading it reports in better words. */
    private static long storedSize(Path file) {
        try {
            long size = Files.size(file);
            return size > SizeLimits.FILE_BYTES ? 0 : size;
        } catch (IOException unreadable) {
            return 0;
        }
    }
}
