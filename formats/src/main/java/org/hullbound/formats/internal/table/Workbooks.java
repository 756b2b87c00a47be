package org.hullbound.formats.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.Hints;
import org.hullbound.formats.internal.text.InputFiles;
import org.jspecify.annotations.Nullable;

/** Takes the cells out of one sheet of an xlsx file. A formula counts as the value that was saved with it. */
public final class Workbooks {
    private static final Pattern LITERALS_IN_FORMAT = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_PARTS = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);

    private final String name;
    private final boolean awaitsCalculation;

    private Workbooks(String name, boolean awaitsCalculation) {
        this.name = name;
        this.awaitsCalculation = awaitsCalculation;
    }

    public static boolean isWorkbook(byte[] bytes, String name) {
        if (InputFiles.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InvalidInputException(
                    name + ": This is an old xls workbook, or one with a password.",
                    "Save it as xlsx with no password, or as CSV.");
        }
        return InputFiles.startsWith(bytes, 'P', 'K', 3, 4);
    }

    public static Grid read(byte[] bytes, String name, Optional<String> sheetName, Optional<String> knownColumn) {
        try {

            Workbooks reader = new Workbooks(name, new WorkbookArchive(bytes, name).awaitsCalculation());
            try (ReadableWorkbook workbook = open(bytes)) {
                List<Sheet> sheets = workbook.getSheets().toList();
                return sheetName.isPresent()
                        ? reader.grid(reader.named(sheets, sheetName.get()), List.of())
                        : reader.first(sheets, knownColumn);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with unchecked exceptions of many kinds.
            throw new InvalidInputException(
                    name + ": The file is damaged, or is a zip archive but no xlsx workbook.",
                    "Save the table again as xlsx or CSV.",
                    e);
        }
    }

    /** Formats are wanted to tell dates, but a workbook need not have any, and the library then refuses to look. */
    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        name + ": There is no sheet " + Hints.quote(wanted) + ".",
                        sheets.stream()
                                .map(sheet -> Hints.quote(sheet.getName()))
                                .collect(Collectors.joining(", ", "Use one of ", "."))));
    }

    private Grid first(List<Sheet> sheets, Optional<String> knownColumn) throws IOException {
        Grid fallback = new Grid(name, List.of(), Grid.WORKBOOK, List.of());
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            String note =
                    "Of the workbook's " + sheets.size() + " sheets, " + Hints.quote(sheet.getName()) + " is read.";
            Grid grid = grid(sheet, sheets.size() > 1 ? List.of(note) : List.of());
            if (grid.top().stream().anyMatch(row -> knownColumn.map(row::names).orElse(true))) {
                return grid;
            }
            fallback = fallback.rows().isEmpty() ? grid : fallback;
        }
        return fallback;
    }

    private Grid grid(Sheet sheet, List<String> notes) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            PackedRows filled = new PackedRows();
            rows.forEach(row -> append(row, filled));
            return new Grid(name + ", sheet " + Hints.quote(sheet.getName()), filled, Grid.WORKBOOK, notes);
        }
    }

    private void append(Row row, PackedRows rows) {
        // Formatting leaves empty cells as far out as the sheet's last column.
        int width = row.getCellCount();

        while (width > 0 && isEmpty(row.getCell(width - 1))) {
            width--;
        }
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        for (int position = 0; position < width; position++) {
            Cell cell = row.getCell(position);
            if (cell == null) {
                cells.add("");
            } else if (isUncalculated(cell)) {
                cells.add(GridRow.UNCALCULATED);
            } else if (cell.getValue() instanceof BigDecimal number) {
                typed.set(cells.size());
                cells.add(isDate(cell) ? GridRow.DATE : number.toString());
            } else {
                cells.add(cell.getText());
            }
        }
        rows.append(row.getRowNum(), cells, typed);
    }

    private static boolean isEmpty(@Nullable Cell cell) {
        return cell == null || (cell.getFormula() == null && cell.getText().isEmpty());
    }

    private boolean isUncalculated(Cell cell) {
        boolean placeholder =
                cell.getValue() == null || (cell.getValue() instanceof BigDecimal saved && saved.signum() == 0);
        return cell.getFormula() != null && (cell.getRawValue() == null || (awaitsCalculation && placeholder));
    }

    /** A workbook stores a date as a number, and only its format tells. Built-in formats have only an id. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null
                        && ((id >= 14 && id <= 22)
                                || (id >= 27 && id <= 36)
                                || (id >= 45 && id <= 47)
                                || (id >= 50 && id <= 58)))
                || (format != null
                        && DATE_PARTS
                                .matcher(LITERALS_IN_FORMAT.matcher(format).replaceAll(""))
                                .find());
    }
}
