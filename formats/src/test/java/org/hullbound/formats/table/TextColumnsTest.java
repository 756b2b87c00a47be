package org.hullbound.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.data.Table;
import org.hullbound.api.network.Categorical;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextColumnsTest {
    @TempDir
    Path folder;

    @Test
    void textIsOneHotEncodedInItsPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "y,grade,x\n1,light,7\n2,heavy,8\n3, light ,9\n");
        Table table = Tables.readForTraining(file, "Y");

        assertThat(table.columns()).containsExactly("grade=heavy", "grade=light", "x", "y");
        assertThat(table.rows())
                .containsExactly(new double[] {0, 1, 7, 1}, new double[] {1, 0, 8, 2}, new double[] {0, 1, 9, 3});
        assertThat(table.select(List.of("x", "grade=light", "grade=heavy")).categoricals())
                .containsExactly(new Categorical("grade", List.of("heavy", "light"), List.of(2, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"True/False/True", "TRUE/FALSE/true", "yes/No/YES", "True/0/1"})
    void truthIsOneAndZero(String cells) throws IOException {
        Table table = read(cells).table();

        assertThat(table.column("c")).containsExactly(1, 0, 1);
        assertThat(table.isBoolean(0)).isTrue();
    }

    @Test
    void aWorkbookHasBooleansAndTextButItsDatesAreNoCategories() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (var out = Files.newOutputStream(file);
                var workbook = new Workbook(out, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            List<String> header = List.of("on", "site", "day", "y");
            IntStream.range(0, 4).forEach(c -> sheet.value(0, c, header.get(c)));
            for (int r = 1; r <= 3; r++) {
                sheet.value(r, 0, r != 2);
                sheet.value(r, 1, r == 1 ? "north" : "south");
                sheet.value(r, 2, 46_000 + r);
                sheet.style(r, 2).format("yyyy-mm-dd").set();
                sheet.value(r, 3, r);
            }
        }
        TableFile table = Tables.open(file, TableOptions.defaults());

        assertThat(table.trainingRows(List.of("on", "site"), "y").table().rows())
                .containsExactly(new double[] {1, 1, 0, 1}, new double[] {0, 0, 1, 2}, new double[] {1, 0, 1, 3});
        assertThatThrownBy(() -> table.trainingRows(List.of("day"), "y")).hasMessageContaining("holds dates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1/2/1O/2            | '1O' is not a number
            0/1/maybe/1         | 'maybe' is not a number
            True/False/Ture/True| 'Ture' is neither true nor false
            yes/no//no          | The cell is empty
            a/b//a              | The cell is empty
            a/b/NaN/a           | 'NaN' is taken for a missing value
            a/b/#REF!/a         | '#REF!' is not a category
            """)
    void aStrayCellIsABadRowAndMakesNoCategory(String cells, String fault) throws IOException {
        CompleteRows rows = read(cells);

        assertThat(rows.faults()).singleElement().asString().contains("row 4, column 'c': " + fault);
        assertThat(rows.table().column("y")).containsExactly(0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low/low/7/high/high              | is a number, but most cells of the column are text
            5 kg/7.5 kg/5 kg/5 kg            | numbers with a unit
            $5/$7/$5/$5                      | numbers with a unit
            2026-01-05/2026-01-05/2026-01-06 | holds dates
            ann/bob/eve                      | has 3 different texts in 3 rows
            """)
    void doubtfulTextIsCategoriesOnlyWhereStated(String cells, String message) throws IOException {
        TableFile table = open(cells);

        assertThatThrownBy(() -> table.trainingRows(List.of("c"), "y"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("t.csv", message, "--categorical");
        assertThat(table.withCategorical(List.of("C"))
                        .trainingRows(List.of("c"), "y")
                        .table()
                        .columns())
                .contains("c=" + cells.substring(0, cells.indexOf('/')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yes/no/maybe/yes/no/maybe", "1st/2nd/3rd/3rd", "None/A1/A2/A1"})
    void plainTextNeedsNoStatement(String cells) throws IOException {
        assertThat(read(cells).table().categoricals().get(0).categories()).hasSize(3);
    }

    @Test
    void notesWhatMayBeTypos() throws IOException {
        assertThat(String.join(" ", read("light/light/Light/Light/ligth").notes()))
                .contains("only one row of 'ligth'", "'Light', 'light', which differ in letter case");
    }

    @Test
    void refusesTooManyCategoriesAndATargetOfText() throws IOException {
        TableFile table =
                open(IntStream.range(0, 4004).mapToObj(r -> "k" + r / 4).collect(Collectors.joining("/")));

        assertThatThrownBy(() -> table.trainingRows(List.of("c"), "y")).hasMessageContaining("more than 100 different");
        assertThatThrownBy(() -> table.withCategorical(List.of("c")).trainingRows(List.of("c"), "y"))
                .hasMessageContaining("limit of 1000 categories");
        assertThatThrownBy(() -> table.trainingRows(List.of("y"), "c")).hasMessageContaining("target 'c' holds text");
    }

    private CompleteRows read(String cells) throws IOException {
        return open(cells).trainingRows(List.of("c"), "y");
    }

    /** The column c has the cells, and y counts the rows. */
    private TableFile open(String cells) throws IOException {
        String[] each = cells.split("/", -1);
        String rows = IntStream.range(0, each.length)
                .mapToObj(r -> each[r] + "," + r + "\n")
                .collect(Collectors.joining());
        return Tables.open(
                Files.writeString(folder.resolve("t.csv"), "c,y\n" + rows),
                TableOptions.defaults().withKnownColumn("y"));
    }
}
