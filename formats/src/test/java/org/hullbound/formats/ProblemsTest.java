package org.hullbound.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeParts() {
        Fixtures.write(folder, "abs.json", Fixtures.ABS);
        Fixtures.write(folder, "m.lp", "min\n y + z\nst\nbounds\n x(1) free\n y free\n z free\n café <= 1\nend\n");
    }

    private Model read(String surrogates) {
        String text = "{'formatVersion': 1, 'model': 'm.lp', 'surrogates': [" + surrogates + "]}";
        return Problems.read(Fixtures.write(folder, "p.json", text.replace('\'', '"')));
    }

    @Test
    void readsConstantsDomainsAndOneNetworkForManySurrogates() {
        Model model =
                read("{'name': 'f', 'network': 'abs.json', 'inputs': ['x(1)'], 'outputs': ['y'], 'withinDomain': true},"
                        + "{'name': 'g', 'network': 'abs.json', 'inputs': [-0.5], 'outputs': ['z']}");

        assertThat(Fixtures.listing(model)).contains("x(1) -1..2", "g.input_0 -0.5..-0.5");
        assertThat(model.isAuxiliary(model.surrogates().get(1).inputs().get(0))).isTrue();
        assertThat(model.surrogates().get(0).network())
                .isSameAs(model.surrogates().get(1).network());
    }

    @Test
    void matchesATrustRegionByInputNamesOrElseByVariables() {
        String surrogate =
                "{'name': 'f', 'network': 'abs.json', 'inputs': ['z'], 'outputs': ['y'], 'trustRegion': 't.csv'}";
        Fixtures.write(folder, "t.csv", "z,x\n7,2\n8,3\n");
        assertThat(Fixtures.listing(read(surrogate))).contains("-1 z + 2 f.hull_0 + 3 f.hull_1");
        Fixtures.write(folder, "t.csv", "z,note\n7,a\n8,b\n");
        assertThat(Fixtures.listing(read(surrogate))).contains("-1 z + 7 f.hull_0 + 8 f.hull_1");
        Fixtures.write(folder, "t.csv", "a,b\n7,2\n");
        assertThatThrownBy(() -> read(surrogate)).hasMessageContainingAll("trustRegion", "t.csv", "'x'");
    }

    @ParameterizedTest
    @CsvSource({"feed_rate, feed rate", "T___C_, T (°C)", "_2nd_pass, 2nd-pass", "débit_m³_h, Débit m³/h"})
    void findsAColumnThatAnExporterRenamed(String input, String column) {
        Fixtures.write(folder, "n.json", Fixtures.ABS.replace("\"x\"", "\"" + input + "\""));
        Fixtures.write(folder, "t.csv", "other," + column + "\n7,2\n8,3\n");

        Model model =
                read("{'name': 'f', 'network': 'n.json', 'inputs': ['z'], 'outputs': ['y'], 'trustRegion': 't.csv'}");

        assertThat(Fixtures.listing(model)).contains("-1 z + 2 f.hull_0 + 3 f.hull_1");
    }

    @Test
    void neverChoosesBetweenTwoRenamedColumns() {
        Fixtures.write(folder, "n.json", Fixtures.ABS.replace("\"x\"", "\"a_b\""));
        Fixtures.write(folder, "t.csv", "a/b,a*b\n7,2\n8,3\n");
        String surrogate =
                "{'name': 'f', 'network': 'n.json', 'inputs': ['z'], 'outputs': ['y'], 'trustRegion': 't.csv'}";

        assertThatThrownBy(() -> read(surrogate)).hasMessageContainingAll("'a_b'", "'a/b'", "'a*b'");
    }

    @Test
    void dropsTheOutputsThatAreNull() {
        Fixtures.write(folder, "two.json", """
                {"formatVersion": 1, "outputs": ["z", "y"],
                 "layers": [{"inputWeights": [[2], [3]], "bias": [0, 1], "activation": "identity"}]}
                """);
        String surrogate = "{'name': '%s', 'network': 'two.json', 'inputs': ['x(1)'], 'outputs': [%s]}";

        Model model = read(surrogate.formatted("f", "null, 'y'") + "," + surrogate.formatted("g", "null, 'z'"));

        Network kept = model.surrogates().get(0).network();
        assertThat(kept.evaluate(new double[] {5})).containsExactly(16);
        assertThat(model.surrogates().get(1).network()).isSameAs(kept);
        assertThat(model.warnings()).singleElement().asString().contains("'g' drops its network's output 'z'");
        assertThatThrownBy(() -> read(surrogate.formatted("f", "'y'"))).hasMessageContainingAll("has 2", "null");
        assertThatThrownBy(() -> read(surrogate.formatted("f", "null, null"))).hasMessageContaining("one at least");
        assertThatThrownBy(() -> read(surrogate.formatted("f", "'y', 'noise'")))
                .hasMessageContainingAll("'noise'", "put null into");
    }

    @Test
    void namesEveryMissingVariableAndOffersNoneThatIsTaken() {
        String f = "{'name': 'f', 'network': 'abs.json', 'inputs': ['x(1)', 'x(2)', 'cafes'], 'outputs': ['y']}";
        String g = "{'name': 'g', 'network': 'abs.json', 'inputs': ['x(3)'], 'outputs': ['z']}";

        assertThatThrownBy(() -> read(f + "," + g))
                .hasMessageContainingAll(
                        "'x(2)', 'cafes', 'x(3)'", "Did you mean 'café'?", "as a number", "'1 <= x(2) <= 5'")
                .hasMessageNotContaining("x(1)");
    }

    @Test
    void tellsPyomosOwnLabelsFromTheUsers() {
        String pyomo = "\\* Source Pyomo model name=m *\\\n\nmin \n%s:\n+1 x2\n+1 x4\ns.t.\nend\n";
        String surrogate = "{'name': 'f', 'network': 'abs.json', 'inputs': ['%s'], 'outputs': ['x2']}";

        Fixtures.write(folder, "m.lp", pyomo.formatted("x1"));
        assertThatThrownBy(() -> read(surrogate.formatted("flow")))
                .hasMessageContainingAll("'flow'", "symbolic_solver_labels")
                .hasMessageNotContaining("Bounds");
        assertThat(read(surrogate.formatted("x4")).warnings())
                .singleElement()
                .asString()
                .contains("symbolic_solver_labels");

        Fixtures.write(folder, "m.lp", pyomo.formatted("cost"));
        assertThat(read(surrogate.formatted("x4")).warnings()).isEmpty();
    }

    @Test
    void takesWindowsPathsAndEitherSpellingOfAnAccent() {
        Model model = read("{'name': 'f', 'network': '.\\\\abs.json', 'inputs': ['cafe\u0301'], 'outputs': ['y']}");

        assertThat(model.surrogates().get(0).inputs().get(0).name()).isEqualTo("café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'network': 'abs.json', 'inputs': ['x[1]'], 'outputs': ['y']           | Did you mean 'x(1)'?
            'network': 'abs.json', 'inputs': ['w'], 'outputs': ['y']              | surrogates[0].inputs[0]
            'network': 'abs.json', 'inputs': ['y', 'z'], 'outputs': ['y']         | 'f' has 2 input variables
            'network': 'abs.json', 'inputs': ['z'], 'outputs': [3]                | Expected text
            'network': 'abs.json', 'inputs': [NaN], 'outputs': ['y']              | NaN
            'network': 'abs.json', 'input': ['z'], 'outputs': ['y']               | Did you mean 'inputs'?
            'network': 'gone.json', 'inputs': ['z'], 'outputs': ['y']             | There is no file
            'network': 'abs.json', 'inputs': ['z'], 'outputs': ['y'], 'name': 'g' | given twice
            'network': 'abs.json', 'inputs': ['z'], 'outputs': ['y'],             | not valid JSON
            'network': 'nets\\q.json'                                             | double each backslash
            """)
    void refusesWithThePlace(String fields, String message) {
        assertThatThrownBy(() -> read("{'name': 'f', " + fields + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("p.json, line 1, column", message);
    }

    @Test
    void namesTheCauseOfAnEmptyNameAndOfALetterThatLooksLikeAnEscape() throws IOException {
        assertThatThrownBy(() -> read("{'name': '', 'network': 'abs.json', 'inputs': ['z'], 'outputs': ['y']}"))
                .hasMessageContaining("surrogates[0].name: The name is empty");

        Path file = Files.writeString(folder.resolve("p.json"), "{\"model\": \"表.lp\"}", Charset.forName("Shift_JIS"));
        assertThatThrownBy(() -> Problems.read(file)).hasMessageContaining("encoding UTF-8");
    }

    @Test
    void writesAProblemThatReadsBack() {
        Network abs = Networks.read(folder.resolve("abs.json"));
        ModelBuilder builder = Model.builder("m");
        Surrogate f = builder.addSurrogate("f", abs, List.of(builder.continuous("größe[1]", -1, 2)));
        Surrogate g = builder.addSurrogate("g \"2\"", abs, List.of(builder.integer("a b", 0, 3)));
        Path file = folder.resolve("new folder/p.json");

        Problems.write(builder.maximize(f.output(0).minus(g.output(0))).build(), file);

        Model back = Problems.read(file);
        assertThat(back.surrogates()).hasToString("[[f] = f[größe[1]], [g__2_] = g \"2\"[a_b]]");
        assertThat(back.surrogates().get(1).network()).isEqualTo(abs);
        assertThat(Fixtures.listing(back)).contains("max 1 f + -1 g__2_", "a_b int 0..3");
        assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("p.json", "p.lp", "p.network_1.json");
    }

    @Test
    void tellsFilesApart() {
        read("");
        assertThat(FileKind.of(folder.resolve("p.json"))).isEqualTo(FileKind.PROBLEM);
        assertThat(FileKind.of(folder.resolve("m.lp"))).isEqualTo(FileKind.PROBLEM);
        assertThat(FileKind.of(folder.resolve("abs.json"))).isEqualTo(FileKind.NETWORK);
        assertThat(Problems.read(folder.resolve("m.lp")).variables()).hasSize(4);
        assertThatThrownBy(() -> Problems.read(folder.resolve("abs.json"))).hasMessageContaining("network file");
    }

    @Test
    void readsOrRefusesEachTrickyProblem() throws IOException {
        Path tricky = Fixtures.shared("tricky");
        List<String> lines = Files.readAllLines(tricky.resolve("expected.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Path file = tricky.resolve(cells[0] + ".json");
            if (cells[0].startsWith("bad_")) {
                assertThatThrownBy(() -> Problems.read(file))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll(cells[0], cells[3]);
            } else {
                assertThat(Problems.read(file).surrogates()).isNotEmpty();
            }
        }
    }
}
