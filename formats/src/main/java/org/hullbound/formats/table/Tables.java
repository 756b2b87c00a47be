package org.hullbound.formats.table;

import java.nio.file.Path;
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

    /** Finds the header and the rows, and leaves it to the caller which columns are numbers. */
    public static TableFile open(Path file, TableOptions options) {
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
}
