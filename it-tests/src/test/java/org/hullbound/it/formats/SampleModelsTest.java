package org.hullbound.it.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.formats.Models;
import org.hullbound.formats.Problems;
import org.hullbound.runtime.Hullbound;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Models as other programs write them solve to their known optima: as they are, and once we have written them. */
class SampleModelsTest {
    private final Hullbound hullbound = Hullbound.create();

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> eachSample() throws IOException {
        Path folder = Path.of(System.getProperty("hullbound.root"))
                .resolveSibling("shared")
                .resolve("lp");
        assumeTrue(Files.isDirectory(folder), "../shared is absent");
        return Files.readAllLines(folder.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells ->
                        DynamicTest.dynamicTest(cells[0], () -> check(folder.resolve(cells[0]), cells[1], cells[2])));
    }

    private void check(Path file, String status, String objective) {
        if (status.equals("refuse")) {
            assertThatThrownBy(() -> Problems.read(file))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(file + ", line ", "not supported");
            return;
        }
        Model model = Problems.read(file);
        List<Path> copies = List.of(scratch.resolve("copy.lp"), scratch.resolve("copy.mps.gz"));
        copies.forEach(copy -> Models.write(model, copy));
        for (Path each : List.of(file, copies.get(0), copies.get(1))) {
            SolveResult result = hullbound.solve(
                    Problems.read(each), SolveOptions.defaults().withGap(0).withThreads(1));
            assertThat(result.status().name()).as("%s of %s", each, file).isEqualToIgnoringCase(status);
            if (!objective.isEmpty()) {
                double expected = Double.parseDouble(objective);
                assertThat(result.objective())
                        .as("%s of %s", each, file)
                        .hasValueCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
            }
        }
    }
}
