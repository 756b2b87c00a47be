package org.hullbound.formats.internal.table;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import org.hullbound.formats.internal.text.Text;
import org.hullbound.formats.table.DecimalMark;

/**
 * A row of trimmed cells.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param typed the cells that a workbook stores as numbers, whose decimal mark is beyond doubt
 */
public record GridRow(long number, List<String> cells, BitSet typed) {
    /** Stands for a formula whose value the workbook does not hold. */
    public static final String UNCALCULATED = "=?";

    public GridRow {
        cells = cells.stream().map(GridRow::trim).toList();
    }

    /** Empty past the end of the row. */
    public String cell(int position) {
        return position < cells.size() ? cells.get(position) : "";
    }

    /** NaN where the cell is not a number. */
    public double number(int position, DecimalMark mark) {
        return CellNumbers.parse(cell(position), typed.get(position) ? DecimalMark.POINT : mark);
    }

    int filledCount() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    int numberCount() {
        return (int) cells.stream().filter(CellNumbers::isNumber).count();
    }

    boolean repeatsItself() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().count() < filledCount();
    }

    boolean names(String column) {
        String wanted = Normalizer.normalize(trim(column), Normalizer.Form.NFC);
        return cells.stream()
                .anyMatch(
                        cell -> Normalizer.normalize(cell, Normalizer.Form.NFC).equalsIgnoreCase(wanted));
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && Text.isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && Text.isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }
}
