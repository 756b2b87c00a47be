package org.hullbound.it.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Sense;
import org.hullbound.api.solve.DebugSolutionException;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.api.solve.Status;
import org.hullbound.it.plugins.SquareEncoder.Fault;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugSolutionTest {
    private static final Model MODEL = Square.model(Sense.MAXIMIZE).build();
    private static final Map<String, Double> OPTIMUM =
            Solution.of(MODEL, new double[] {2, 1, 0, 4, 1, 0}).toMap();

    /** It lies on a chord's end, and also well inside the boxes that the search will split. */
    private static final Map<String, Double> KNOWN =
            Solution.of(MODEL, new double[] {2, 0.5, 0.5, 4, 0.25, 0.25}).toMap();

    @ParameterizedTest
    @CsvSource({
        "ROW, wrote the row",
        "CUT, added a cut",
        "LOCAL_CUT_AS_GLOBAL, added a cut for the whole tree",
        "PROPAGATION, confined",
        "DEFINED_COLUMN, confined"
    })
    void aPluginThatIsSlightlyWrongIsNamed(Fault fault, String deed) {
        for (int threads : new int[] {1, 3}) {
            SolveOptions options = SolveOptions.defaults().withThreads(threads).withDebugSolution(KNOWN);
            assertThatThrownBy(() -> solver(fault).solve(MODEL, options))
                    .isInstanceOfSatisfying(
                            DebugSolutionException.class,
                            e -> assertThat(e.culprit()).isEqualTo("square"))
                    .hasMessageContaining("'square' " + deed);
        }
    }

    @Test
    void aSoundPluginPassesWithAnySolution() {
        Map<String, Double> poor =
                Solution.of(MODEL, new double[] {1, 1, 1, 1, 1, 1}).toMap();
        for (Map<String, Double> known : List.of(OPTIMUM, KNOWN, poor)) {
            SolveResult result =
                    solver(Fault.NONE).solve(MODEL, SolveOptions.defaults().withDebugSolution(known));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(5, within(1e-3));
        }
    }

    @Test
    void aPointThatIsNoSolutionIsBadInput() {
        Map<String, Double> wrong =
                Solution.of(MODEL, new double[] {2, 1, 0, 5, 1, 0}).toMap();
        assertThatThrownBy(() ->
                        solver(Fault.NONE).solve(MODEL, SolveOptions.defaults().withDebugSolution(wrong)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("not a solution", "y0");
    }

    private static Solver solver(Fault fault) {
        return new Hullbound(Plugins.discover().withEncoder(new SquareEncoder(fault)));
    }
}
