package org.hullbound.formats.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a table's file may leave open. Immutable. Start from {@link #defaults()}, which tells all from the content. */
public final class TableOptions {
    private final @Nullable String sheet;
    private final @Nullable String knownColumn;
    private final @Nullable DecimalMark decimalMark;
    private final @Nullable Charset encoding;

    private TableOptions(
            @Nullable String sheet,
            @Nullable String knownColumn,
            @Nullable DecimalMark decimalMark,
            @Nullable Charset encoding) {
        this.sheet = sheet;
        this.knownColumn = knownColumn;
        this.decimalMark = decimalMark;
        this.encoding = encoding;
    }

    public static TableOptions defaults() {
        return new TableOptions(null, null, null, null);
    }

    /** The sheet of a workbook. Where empty, the first visible one that has the known column, or else any content. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    public TableOptions withSheet(String name) {
        return new TableOptions(name, knownColumn, decimalMark, encoding);
    }

    /** The name of one column. It tells the header from titles and units, and one legacy code page from another. */
    public Optional<String> knownColumn() {
        return Optional.ofNullable(knownColumn);
    }

    public TableOptions withKnownColumn(String name) {
        return new TableOptions(sheet, name, decimalMark, encoding);
    }

    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    public TableOptions withDecimalMark(DecimalMark mark) {
        return new TableOptions(sheet, knownColumn, mark, encoding);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public TableOptions withEncoding(Charset charset) {
        return new TableOptions(sheet, knownColumn, decimalMark, charset);
    }
}
