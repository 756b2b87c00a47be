package org.hullbound.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final Table CLEAN = Table.of(
            List.of("x", "größe", "y"),
            List.of(new double[] {0.5, 1200.25, 3}, new double[] {-1.5, 980, 2.125}, new double[] {2, 1410, 0.001}));
    private static final String PLAIN = "x,größe,y\n0.5,1200.25,3\n-1.5,980,2.125\n2,1410,0.001\n";

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                PLAIN,
                "\ufeff" + PLAIN.replace("\n", "\r\n"),
                PLAIN.replace(',', '\t'),
                PLAIN.replace(',', '|'),
                PLAIN.replace(',', ';'),
                PLAIN.replace(',', ';').replace('.', ','),
                PLAIN.replace(',', '\t').replace('.', ','),
                "sep=:\n" + PLAIN.replace(',', ':'),
                PLAIN.replace(",", " ,\u00a0").replace("\n", "\n  \n,,\n"),
                PLAIN.replace("\n", ",\n").replace("-", "\u2212"),
                PLAIN.replaceAll("([^,\n]+)", " \"$1\""),
                "\"Big\" survey; 2026\nRows,3\n\n" + PLAIN,
                "inputs,,output\n" + PLAIN,
                "in,in,out\n" + PLAIN,
                "x;größe;y\n0,5;1.200,25;3\n-1,5;980;2,125\n2;1.410;1E-3\n",
                "x;größe;y\n0,5;1\u202f200,25;3\n-1,5;980;2,125\n2;1\u202f410;0,001\n",
                "x,größe,y\n.5,\"1,200.25\",+3.\n-1.5,980,2.125\n2,\"1,410\",0.001",
                ",x,größe,y\n7,0.5,1200.25,3\n3,-1.5,980,2.125\n9,2,1410,0.001\n",
                "Unnamed: 0,x,größe,y\n0,0.5,1200.25,3\n1,-1.5,980,2.125\n2,2,1410,0.001\n",
                "x,größe,y\n\"1\",0.5,1200.25,3\n\"2\",-1.5,980,2.125\n\"3\",2,1410,0.001\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheCleanTable(String text) throws IOException {
        assertThat(Tables.read(file(text))).isEqualTo(CLEAN);
        assertThat(Tables.read(file(text), List.of("X", "Größe", " y"))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingGivesTheCleanTable(String encoding) throws IOException {
        assertThat(Tables.read(Files.writeString(folder.resolve("t.csv"), PLAIN, Charset.forName(encoding))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aKnownNameOrAnOptionTellsTheCodePage() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.writeString(folder.resolve("t.csv"), "вход;цена\n1;2\n", cyrillic);

        assertThat(Tables.open(file, TableOptions.defaults().withKnownColumn("Цена"))
                        .columns())
                .containsExactly("вход", "цена");
        assertThat(Tables.open(file, TableOptions.defaults().withEncoding(cyrillic))
                        .columns())
                .containsExactly("вход", "цена");
    }

    @Test
    void decimalCommasAreNoSeparatorsEvenBesideText() throws IOException {
        Path file = file("x;name;note;y\n1,5;a;b;2,5\n3,5;c;d;4,5\n");

        assertThat(Tables.read(file, List.of("y", "x")).rows())
                .containsExactly(new double[] {2.5, 1.5}, new double[] {4.5, 3.5});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "n/a", "NaN", "inf", "1e999", "#DIV/0!", "12 kg", "1d", "0x10", "5%", "(3)", "1.2.3", "-", "1,5"
            })
    void aBadCellIsNamedAndCanBeSkipped(String cell) throws IOException {
        Path file = file("x\tz\ty\n1.5\t1\t2\n\n" + cell + "\t1\t4\n5.5\t1\t6\n");

        assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining("t.csv, row 4, column 'x'");
        CompleteRows rows = Tables.open(file, TableOptions.defaults()).completeRows(List.of("x", "y"));
        assertThat(rows.table().column("y")).containsExactly(2, 6);
        assertThat(rows.faults()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                         | The table is empty
            x,y                         | No rows follow the header
            1,2/3,4                     | has no header
            x,y/1,2/3,4,5/6,7           | row 3, column 3: '5' has no name
            x,y,z/1,2,3/4,5/6,7,8       | row 3, column 'z': The row ends
            x,y/kg,m/1,2                | row 2, column 'x': 'kg' is not a number
            x,x,y/1,2,3                 | Two columns are named 'x'
            x,y/1,2/"3,4/5,6            | row 3: A quotation mark
            x,y/a,2/b,4                 | No cell of this column holds a number
            x;y/1.200;2/980;4           | '1.200' may be a decimal fraction or a number of thousands
            x,y/"1,200",2/980,4         | '1,200' may be a decimal fraction or a number of thousands
            """)
    void refusesWhatItCannotReadSafely(String rows, String message) throws IOException {
        Path file = file(rows.replace('/', '\n'));

        assertThatThrownBy(() -> Tables.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLastRowOfSumsIsABadRow() throws IOException {
        String rows = "run,x,y\na,1,0.5\nb,2,0.5\nc,3,1\nd,4,1\ne,5,2\n";
        List<String> columns = List.of("x", "y");

        assertThat(Tables.read(file(rows + "f,15,4\n"), columns).rowCount()).isEqualTo(6);
        assertThatThrownBy(() -> Tables.read(file(rows + "Total,15,5\n"), columns))
                .hasMessageContaining("row 7: This row holds the sums");
    }

    @Test
    void aStatedDecimalMarkSettlesDoubt() throws IOException {
        TableFile table = Tables.open(
                file("x;y\n1.200;2\n980;4\n"), TableOptions.defaults().withDecimalMark(DecimalMark.COMMA));

        assertThat(table.numbers(List.of("x")).column("x")).containsExactly(1200, 980);
    }

    @Test
    void unitsAndRepeatedHeadersAreBadRowsAndHideNoData() throws IOException {
        Path file = file("x,y\nkg,m\n1,2\nx,y\n3,4\n");
        CompleteRows rows =
                Tables.open(file, TableOptions.defaults().withKnownColumn("y")).completeRows(List.of("x"));

        assertThat(rows.table().column("x")).containsExactly(1, 3);
        assertThat(rows.faults()).hasSize(2);
    }

    @Test
    void readsTheSheetThatHasTheColumn() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Read me");
            var sheet = workbook.newWorksheet("Data");
            sheet.value(0, 1, "A title");
            for (int c = 0; c < 3; c++) {
                sheet.value(2, c + 1, CLEAN.columns().get(c));
                for (int r = 0; r < 3; r++) {
                    sheet.value(r + 3, c + 1, CLEAN.get(r, c));
                    sheet.style(r + 3, c + 1).format("0.0 \"days\"").set();
                }
            }
            sheet.value(2, 4, "day");
            sheet.value(3, 4, 46_000);
            sheet.style(3, 4).format("yyyy-mm-dd").set();
            sheet.value(2, 5, "twice");
            sheet.formula(3, 5, "B4*2");
        }

        assertThat(Tables.read(file, CLEAN.columns())).isEqualTo(CLEAN);
        assertThatThrownBy(() -> Tables.read(file, List.of("day")))
                .hasMessageContaining("sheet 'Data', row 4, column 'day': 'a date");
        assertThatThrownBy(() -> Tables.read(file, List.of("twice"))).hasMessageContaining("The formula has no value");
        assertThatThrownBy(() -> Tables.open(file, TableOptions.defaults().withSheet("Other")))
                .hasMessageContaining("Use one of 'About', 'Data'");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertThatThrownBy(() -> Tables.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void readsAWorkbookWithNoStyles() throws IOException {
        Path file = folder.resolve("bare.xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "x");
            sheet.value(1, 0, 1.125);
        }
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.delete(zip.getPath("xl/styles.xml"));
        }

        assertThat(Tables.read(file).column("x")).containsExactly(1.125);
    }

    @Test
    void aFormulaOfZeroCountsOnlyWhereItWasCalculated() throws IOException {
        String rows =
                "<row><c t='str'><v>x</v></c></row><row><c><f>1+1</f><v>0</v></c></row><row><c t='str'><f>Z9</f><v></v></c></row>";

        assertThat(Tables.read(workbook("", rows, 1)).column("x")).containsExactly(0);
        assertThatThrownBy(() -> Tables.read(workbook("<calcPr fullCalcOnLoad='1'/>", rows, 0)))
                .hasMessageContaining("The formula has no value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZZZZZZ1", "Bccccccccccccccccccl1", "&#90;ZZZZZ1"})
    void aCellBeyondTheLastColumnIsDamageAndTakesNoMemory(String address) {
        assertThatThrownBy(() -> Tables.read(workbook("", "<row><c r='" + address + "'><v>1</v></c></row>", 0)))
                .hasMessageContaining("damaged")
                .hasRootCauseMessage("a cell has no valid address");
    }

    @Test
    void refusesAWorkbookThatExpandsBeyondTheLimit() {
        assertThatThrownBy(() -> Tables.read(workbook("", "", 513)))
                .hasMessageContaining("Once decompressed, the file is larger");
    }

    private Path workbook(String settings, String rows, int paddingMebibytes) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/"
                                + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                                + "<sheets><sheet name='Data' sheetId='1' r:id='a'/></sheets>" + settings
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("padding"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i < paddingMebibytes; i++) {
                zip.write(mebibyte);
            }
        }
        return file;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text);
    }
}
