package org.hullbound.formats.internal.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.hullbound.formats.internal.text.Text;

/** The trimmed cells of a grid, end to end in one text. A string for each would take eight times the memory. */
final class PackedRows extends AbstractList<GridRow> implements RandomAccess {
    private final StringBuilder text;
    private final BitSet typed = new BitSet();
    private int[] cellStarts;
    private int[] firstCells;
    private int[] numbers;
    private int size;

    /** Makes room for so much at once, and grows where that is too little. */
    PackedRows(int characters, int cells, int rows) {
        text = new StringBuilder(characters);
        cellStarts = new int[cells + 1];
        firstCells = new int[rows + 1];
        numbers = new int[rows];
    }

    PackedRows() {
        this(0, 0, 0);
    }

    /**
     * Adds a row, unless it is blank.
     *
     * @param typedCells the cells that a workbook stores as numbers
     */
    void append(int number, List<String> cells, BitSet typedCells) {
        int first = firstCells[size];
        cellStarts = withRoom(cellStarts, first + cells.size() + 1);
        for (int position = 0; position < cells.size(); position++) {
            text.append(trim(cells.get(position)));
            cellStarts[first + position + 1] = text.length();
        }
        if (text.length() > cellStarts[first]) {
            for (int position = 0; position < typedCells.length(); position++) {
                typed.set(first + position, typedCells.get(position));
            }
            numbers = withRoom(numbers, size + 1);
            numbers[size++] = number;
            firstCells = withRoom(firstCells, size + 1);
            firstCells[size] = first + cells.size();
        }
    }

    @Override
    public GridRow get(int index) {
        Objects.checkIndex(index, size);
        return new GridRow(this, numbers[index], firstCells[index], firstCells[index + 1] - firstCells[index]);
    }

    @Override
    public int size() {
        return size;
    }

    String cell(int index) {
        return text.substring(cellStarts[index], cellStarts[index + 1]);
    }

    boolean isTyped(int index) {
        return typed.get(index);
    }

    static String trim(String cell) {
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

    private static int[] withRoom(int[] array, int length) {
        return length <= array.length ? array : Arrays.copyOf(array, length + length / 2);
    }
}
