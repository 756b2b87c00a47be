package org.hullbound.bnb.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.solver.highs.HighsBackend;
import org.junit.jupiter.api.Test;

/** The tableau against a backend, through the changes that a search makes. */
class DenseSolverTest {
    private static final int COLUMNS = 12;

    private final Random random = new Random(1);

    @Test
    void agreesWithTheBackendAndProvesItsAnswers() {
        Map<LinearStatus, Integer> seen = new EnumMap<>(LinearStatus.class);
        for (int run = 0; run < 20; run++) {
            walk(seen);
        }
        assertThat(seen).containsOnlyKeys(LinearStatus.OPTIMAL, LinearStatus.INFEASIBLE);
    }

    private void walk(Map<LinearStatus, Integer> seen) {
        LpData lp = new LpData();
        lp.addColumns(filled(-1), filled(2), new double[COLUMNS]);
        ScaledSolver dense = new ScaledSolver(new DenseSolver(Meter.detached().part("dense", "pivots")), lp);
        try (LinearSolver highs = new HighsBackend().open(Workload.repeatedLps())) {
            ScaledSolver reference = new ScaledSolver(highs, lp);
            List<ScaledSolver> both = List.of(dense, reference);
            both.forEach(ScaledSolver::sendAdditions);
            for (int step = 0; step < 60; step++) {
                change(lp, both);
                LinearStatus status = dense.backend().solve(Limits.NONE);
                assertThat(status).isEqualTo(highs.solve(Limits.NONE));
                seen.merge(status, 1, Integer::sum);
                checkProof(lp, dense, reference, status);
            }
        }
    }

    private void change(LpData lp, List<ScaledSolver> solvers) {
        int column = random.nextInt(COLUMNS);
        switch (random.nextInt(6)) {
            case 0, 1 -> {
                lp.rows.add(randomRow());
                solvers.forEach(ScaledSolver::sendAdditions);
            }
            case 2 -> {
                if (!lp.rows.isEmpty()) {
                    int[] doomed = {random.nextInt(lp.rows.size())};
                    lp.deleteRows(1, doomed);
                    solvers.forEach(solver -> solver.deleteRows(1, doomed));
                }
            }
            case 3 -> {
                lp.lower[column] = random.nextInt(3) - 1;
                lp.upper[column] = lp.lower[column] + random.nextInt(3);
                solvers.forEach(solver -> solver.sendColumnBounds(1, new int[] {column}));
            }
            case 4 -> {
                Arrays.setAll(lp.costs, j -> random.nextBoolean() ? 0 : random.nextGaussian());
                solvers.forEach(ScaledSolver::sendCosts);
            }
            default -> solvers.get(0).backend().setBasis(randomStatuses(COLUMNS), randomStatuses(lp.rows.size()));
        }
    }

    private static void checkProof(LpData lp, ScaledSolver dense, ScaledSolver reference, LinearStatus status) {
        double[] multipliers = new double[lp.rows.size()];
        if (status == LinearStatus.INFEASIBLE) {
            dense.infeasibilityProof(multipliers);
            assertThat(new DualBound(lp).provesInfeasible(multipliers)).isTrue();
            return;
        }
        double[] point = new double[COLUMNS];
        dense.point(point);
        dense.rowDuals(multipliers);
        assertThat(lp.rows).allMatch(row -> row.violation(point) < 1e-7);
        assertThat(dense.objective()).isCloseTo(reference.objective(), within(1e-6));
        assertThat(new DualBound(lp).onObjective(multipliers, false)).isCloseTo(reference.objective(), within(1e-6));
    }

    private Row randomRow() {
        Row.Builder row = Row.builder();
        for (int j = 0; j < COLUMNS; j++) {
            row.add(j, random.nextBoolean() ? 0 : random.nextGaussian());
        }
        double side = random.nextGaussian();
        return switch (random.nextInt(4)) {
            case 0 -> row.atMost(side);
            case 1 -> row.atLeast(side);
            case 2 -> row.equalTo(side);
            default -> row.between(side, side + 1);
        };
    }

    private BasisStatus[] randomStatuses(int count) {
        return Stream.generate(() -> random.nextBoolean() ? BasisStatus.BASIC : BasisStatus.AT_LOWER)
                .limit(count)
                .toArray(BasisStatus[]::new);
    }

    private static double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(COLUMNS).toArray();
    }
}
