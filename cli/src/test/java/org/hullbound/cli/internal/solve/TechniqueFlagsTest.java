package org.hullbound.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Coverage;
import org.hullbound.api.encoder.CutSink;
import org.hullbound.api.encoder.Encoding;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Offer;
import org.hullbound.api.encoder.Request;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Solver;
import org.hullbound.cli.internal.Run;
import org.hullbound.cli.internal.Tiny;
import org.hullbound.formats.Results;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --without} and {@code --debug-solution}, with the real solver. */
class TechniqueFlagsTest {
    @TempDir
    Path folder;

    private Path problem;
    private Path known;

    /** Claims that 5.001 units of fuel are the least, where the optimum burns 5. */
    private record Greedy() implements SurrogateEncoder {
        @Override
        public String name() {
            return "greedy";
        }

        @Override
        public String description() {
            return "Slightly wrong";
        }

        @Override
        public Optional<Offer> offer(Request request) {
            return Optional.of(new Offer(Coverage.SUPPLEMENT, Offer.GENERAL, "it is there"));
        }

        @Override
        public Encoding encode(Site site, Formulation formulation) {
            return new Encoding() {
                @Override
                public void separate(Box box, double[] point, CutSink cuts) {
                    cuts.add(Row.builder().add(site.output(0), 1).atLeast(5.001));
                }
            };
        }
    }

    @BeforeEach
    void saveTheOptimum() {
        problem = Tiny.copyTo(folder);
        known = folder.resolve("known.json");
        assertThat(Run.of("solve", problem, "--output", known).code()).isZero();
    }

    @Test
    void whatIsSwitchedOffLeavesTheStatisticsAndTheAnswerStays() {
        assertThat(Run.of("solve", problem, "--stats").out())
                .contains("bound-derivation", "stable-neurons", "substitution", "row-propagation", "curve");
        Run run =
                Run.of("solve", problem, "--stats", "--without", "substitution", "--without=CURVE", "--output", known);
        assertThat(run.out()).contains("row-propagation").doesNotContain("substitution", "curve");
        assertThat(Results.read(known).objective().orElseThrow()).isCloseTo(13, within(2e-3));
    }

    @Test
    void anUnknownNameIsBadInputAndTheKnownOnesAreListed() {
        Run run = Run.of("solve", problem, "--without", "obtt");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("'obtt'", "obbt", "slp", "curve");
    }

    @Test
    void aWrongCutEndsTheRunAndIsNamedWithNoStackTrace() {
        Solver solver = new Hullbound(Plugins.discover().withEncoder(new Greedy()));
        Run run = Run.with(solver, "solve", problem, "--debug-solution", known, "--json");
        assertThat(run.code()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("'greedy' added a cut").doesNotContain("Exception", "\tat ");
        assertThat(Run.with(solver, "solve", problem, "--debug-solution", known, "--without=greedy")
                        .code())
                .isZero();
    }

    @Test
    void aFileThatIsNoSolutionIsBadInputAndIsNamed() throws IOException {
        Path model = folder.resolve("model.lp");
        Files.writeString(model, Files.readString(model).replace("fuel >= 5", "fuel >= 50"));
        assertRefused(known, "not a solution", "contract");

        Path infeasible = folder.resolve("infeasible.json");
        Run.of("solve", problem, "--output", infeasible);
        assertRefused(infeasible, "has no point");
        assertRefused(folder.resolve("fuel.json"), "result");
        assertRefused(folder.resolve("absent.json"), "absent.json");
    }

    @Test
    void theDebugSolutionIsNeverOverwritten() throws IOException {
        String before = Files.readString(known);
        assertThat(Run.of("solve", problem, "--debug-solution", known, "--output", known)
                        .code())
                .isEqualTo(2);
        assertThat(known).hasContent(before);
    }

    private void assertRefused(Path file, String... words) {
        Run run = Run.of("solve", problem, "--debug-solution", file);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(file.toString()).contains(words);
    }
}
