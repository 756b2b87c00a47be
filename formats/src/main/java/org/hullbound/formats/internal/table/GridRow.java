package org.hullbound.formats.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.formats.table.DecimalMark;

/**
 * A view of one row of trimmed cells.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param first the index of its first cell among all the packed ones
 * @param width the number of its cells
 */
public record GridRow(PackedRows packed, long number, int first, int width) {
    /** Stands for a formula whose value the workbook does not hold. */
    static final String UNCALCULATED = "=?";
    /** Stands for a number that a workbook shows as a date. */
    static final String DATE = "a date or time";

    /** Empty past the end of the row. */
    public String cell(int position) {
        return position < width ? packed.cell(first + position) : "";
    }

    List<String> cells() {
        return IntStream.range(0, width).mapToObj(this::cell).toList();
    }

    /** NaN where the cell is not a number. The decimal mark of one that a workbook stores as such is beyond doubt. */
    double number(int position, DecimalMark mark) {
        return CellNumbers.parse(cell(position), packed.isTyped(first + position) ? DecimalMark.POINT : mark);
    }

    int filledCount() {
        return (int) cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    int numberCount() {
        return (int) cells().stream().filter(CellNumbers::isNumber).count();
    }

    boolean repeatsItself() {
        return cells().stream().filter(cell -> !cell.isEmpty()).distinct().count() < filledCount();
    }

    boolean names(String column) {
        String wanted = Normalizer.normalize(PackedRows.trim(column), Normalizer.Form.NFC);
        return cells().stream()
                .anyMatch(
                        cell -> Normalizer.normalize(cell, Normalizer.Form.NFC).equalsIgnoreCase(wanted));
    }
}
