package org.hullbound.solver.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.gurobi.gurobi.GRB;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What Gurobi's manual asks of us beyond the contract, on a simulated Gurobi. */
class GurobiSolverTest {
    private final SimulatedLibrary gurobi = new SimulatedLibrary(Workload.repeatedLps());
    private final Environments environments = new Environments(gurobi, task -> {});
    private LinearSolver solver;

    /** The optimum is -36 at (2, 6), where the first row is slack. */
    @BeforeEach
    void load() {
        solver = environments.open(Workload.repeatedLps());
        solver.addColumns(new double[] {0, 0}, new double[] {9, 9}, new double[] {-3, -5});
        solver.addRows(List.of(
                Row.builder().add(0, 1).atMost(4),
                Row.builder().add(1, 2).atMost(12),
                Row.builder().add(0, 3).add(1, 2).atMost(18)));
    }

    @AfterEach
    void close() {
        solver.close();
    }

    /** None of them moves the optimum. */
    static List<Consumer<LinearSolver>> changes() {
        return List.of(
                lp -> lp.addColumns(new double[] {0}, new double[] {1}, new double[] {1}),
                lp -> lp.addRows(List.of(Row.builder().add(0, 1).add(1, 1).between(-1, 20))),
                lp -> lp.deleteRows(1, new int[] {0}),
                lp -> lp.setColumnBounds(1, new int[] {0}, new double[] {0}, new double[] {8}),
                lp -> lp.setRowBounds(2, -5, 18),
                lp -> lp.setCosts(1, new int[] {0}, new double[] {-3}));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aWarmStartOutlivesAChange(Consumer<LinearSolver> change) {
        solver.solve(Limits.NONE);
        assertThat(solver.iterations()).isPositive();
        BasisStatus[] columns = new BasisStatus[2];
        BasisStatus[] rows = new BasisStatus[3];
        assertThat(solver.basis(columns, rows)).isTrue();
        solver.forgetBasis();

        solver.setBasis(columns, rows);
        change.accept(solver);
        assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.OPTIMAL);
        assertThat(solver.objective()).isCloseTo(-36, within(1e-9));
        assertThat(solver.iterations()).isZero();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void noResultIsReadAfterAChange(Consumer<LinearSolver> change) {
        assertThat(solver.solve(Limits.NONE)).isEqualTo(LinearStatus.OPTIMAL);
        change.accept(solver);
        assertThat(solver.hasPoint()).isFalse();
        assertThat(solver.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThatThrownBy(solver::objective).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> solver.point(new double[3])).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> solver.rowDuals(new double[4])).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @CsvSource({GRB.Status.MEM_LIMIT + ", MEMORY_LIMIT", GRB.Status.SUBOPTIMAL + ", UNKNOWN"})
    void aMipThatEndsShortKeepsItsPointAndBound(int code, LinearStatus status) {
        solver.makeInteger(new int[] {0, 1});
        gurobi.lastModel.ending = optimal -> code;
        assertThat(solver.solve(Limits.NONE)).isEqualTo(status);
        assertThat(solver.objective()).isCloseTo(-36, within(1e-6));
        assertThat(solver.bound()).isCloseTo(-36, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({GRB.Status.NUMERIC + ", true", GRB.Status.SUBOPTIMAL + ", false", GRB.Status.MEM_LIMIT + ", false"})
    void aMipInTroubleAndAnUnfinishedLpGiveNoBound(int code, boolean mip) {
        solver.makeInteger(mip ? new int[] {0} : new int[0]);
        gurobi.lastModel.ending = optimal -> code;
        solver.solve(Limits.NONE);
        assertThat(solver.hasPoint()).isFalse();
        assertThat(solver.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aParameterFileTunesGurobiAndCannotChangeWhatAnAnswerMeans() {
        List<String> ours = List.of(
                "Threads",
                "MIPGap",
                "MIPGapAbs",
                "IntFeasTol",
                "FeasibilityTol",
                "OptimalityTol",
                "BarConvTol",
                "Cutoff",
                "BestObjStop",
                "BestBdStop",
                "SolutionLimit",
                "IterationLimit",
                "WorkLimit");
        ours.forEach(name -> gurobi.parameterFile.put(name, 3.0));
        gurobi.parameterFile.put("MIPFocus", 3.0);
        environments.open(Workload.singleSolve(2, 1e-4)).close();

        Map<String, Double> parameters = gurobi.lastModel.parameters;
        assertThat(parameters.keySet())
                .filteredOn(name -> parameters.get(name) == 3)
                .containsExactly("MIPFocus");
        assertThat(parameters.get("IntFeasTol")).isBetween(1e-9, Tolerances.FEASIBILITY);
        assertThat(parameters.get("MIPGapAbs")).isBetween(0.5 * Tolerances.ABSOLUTE_GAP, Tolerances.ABSOLUTE_GAP);
    }

    @ParameterizedTest
    @CsvSource({
        "10009, Install a Gurobi licence",
        "10010, too large for this Gurobi licence",
        "10022, can be reached",
        "10023, CSQueueTimeout"
    })
    void anErrorOfTheLicenceOrItsServerMakesGurobiUnavailable(int code, String advice) {
        gurobi.lastModel.ending = optimal -> {
            throw GurobiErrors.inCall(code, new Exception("Gurobi's\nown words"));
        };
        assertThatThrownBy(() -> solver.solve(Limits.NONE))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContainingAll("error " + code, "Gurobi's own words", advice);
    }

    @Test
    void onlyAMissingLicenceIsAnsweredWithInstallingOne() {
        for (int code : new int[] {GRB.Error.NETWORK, GRB.Error.JOB_REJECTED, GRB.Error.FILE_READ}) {
            assertThat(GurobiErrors.atStart(code, new Exception("failed"))).hasMessageNotContaining("Install");
        }
    }

    @Test
    void aNumericalErrorIsWorthASecondTry() {
        assertThat(GurobiErrors.inCall(GRB.Error.NUMERIC, new Exception("failed")))
                .isInstanceOf(BackendException.class);
    }
}
