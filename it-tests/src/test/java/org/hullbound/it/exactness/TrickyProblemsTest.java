package org.hullbound.it.exactness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.formats.Problems;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small problems that catch wrong answers. The last column of {@code tricky/expected.csv} says what each is about. */
class TrickyProblemsTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("hullbound.root"), "it-tests/src/test/resources/tricky");
    private static final SolveOptions AUTO = SolveOptions.defaults().withThreads(1);
    private static final Set<String> BADLY_SCALED = Set.of("wide_box_leak", "large_slope");

    private final Hullbound solver = Hullbound.create();

    private record Case(String name, String status, String best, String word) {
        Model read() {
            return Problems.read(FOLDER.resolve(name + ".json"));
        }
    }

    static List<Case> cases() throws IOException {
        return Files.readAllLines(FOLDER.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", 5))
                .map(cells -> new Case(cells[0], cells[1], cells[2], cells[3]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void auto(Case tricky) {
        check(tricky, AUTO, tricky.name().equals("free_input_hard"), false);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void branchAndCut(Case tricky) {
        check(tricky, AUTO.withMethod(Method.BRANCH_AND_CUT), tricky.name().equals("free_input_hard"), false);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bigM(Case tricky) {
        check(
                tricky,
                AUTO.withMethod(Method.FNN_MIP),
                tricky.name().startsWith("free_input"),
                BADLY_SCALED.contains(tricky.name()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void pureJava(Case tricky) {
        check(
                tricky,
                AUTO.withBackend("ojalgo"),
                tricky.name().equals("free_input_hard"),
                BADLY_SCALED.contains(tricky.name()));
    }

    private void check(Case tricky, SolveOptions options, boolean lacksBound, boolean mayGiveUp) {
        if (tricky.status().equals("refuse") || lacksBound) {
            assertThatThrownBy(() -> solver.solve(tricky.read(), options))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(tricky.word());
            return;
        }
        Model model = tricky.read();
        SolveResult result = solver.solve(model, options);
        if (!tricky.best().isEmpty()) {
            assertThat(new Truth(model.sense().sign() * Double.parseDouble(tricky.best())).falsehoodIn(result, model))
                    .isEmpty();
        }
        if (!mayGiveUp || result.status() != Status.NUMERICAL_TROUBLE) {
            assertThat(result.status().name()).isEqualToIgnoringCase(tricky.status());
        }
    }
}
