package org.hullbound.solver.gurobi.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.model.Row;

/**
 * Another solver, dressed in the conventions of Gurobi's reference manual: one-sided constraints, its codes and signs,
 * its thresholds for zero and infinity, and a request to terminate that can be lost.
 */
final class SimulatedGurobi implements GurobiModel {
    private static final Map<BasisStatus, Integer> V_BASIS =
            Map.of(BasisStatus.BASIC, 0, BasisStatus.AT_LOWER, -1, BasisStatus.AT_UPPER, -2, BasisStatus.FREE, -3);

    private final LinearSolver solver;
    private final List<Character> senses = new ArrayList<>();
    private int variables;
    private boolean askedToTerminate;

    SimulatedGurobi(LinearSolver solver) {
        this.solver = solver;
    }

    @Override
    public void addVariables(double[] lower, double[] upper, double[] costs) {
        solver.addColumns(widen(lower), widen(upper), costs);
        variables += costs.length;
    }

    @Override
    public void addConstraints(List<Inequality> constraints) {
        List<Row> rows = new ArrayList<>();
        for (Inequality constraint : constraints) {
            Row.Builder row = Row.builder();
            for (int k = 0; k < constraint.terms().size(); k++) {
                double coefficient = constraint.scale() * constraint.terms().coefficient(k);
                row.add(constraint.terms().column(k), Math.abs(coefficient) < 1e-13 ? 0 : coefficient);
            }
            char sense = constraint.sense();
            rows.add(row.between(lower(sense, constraint.rightSide()), upper(sense, constraint.rightSide())));
            senses.add(sense);
        }
        solver.addRows(rows);
    }

    @Override
    public void removeConstraints(int[] positions) {
        solver.deleteRows(positions.length, positions);
        IntStream.range(0, positions.length).forEach(k -> senses.remove(positions[k] - k));
    }

    @Override
    public void setBounds(int[] positions, double[] lower, double[] upper) {
        solver.setColumnBounds(positions.length, positions, widen(lower), widen(upper));
    }

    @Override
    public void setCosts(int[] positions, double[] costs) {
        solver.setCosts(positions.length, positions, costs);
    }

    @Override
    public void setRightSide(int constraint, double value) {
        solver.setRowBounds(constraint, lower(senses.get(constraint), value), upper(senses.get(constraint), value));
    }

    @Override
    public void makeInteger(int[] positions) {
        solver.makeInteger(positions);
    }

    @Override
    public void setMethod(int method) {
        assertThat(method).isIn(0, 1);
    }

    @Override
    public int optimize(double seconds, double nodes, MipObserver observer) {
        assertThat(List.of(seconds, nodes)).allMatch(limit -> limit >= 0 && limit <= 1e100);
        solver.observe(observer);
        return switch (solver.solve(new Limits(seconds, (long) nodes))) {
            case OPTIMAL -> 2;
            case INFEASIBLE -> 3;
            case INFEASIBLE_OR_UNBOUNDED -> 4;
            case UNBOUNDED -> 5;
            case NODE_LIMIT -> 8;
            case TIME_LIMIT -> 9;
            case INTERRUPTED -> 11;
            case UNKNOWN -> 12;
        };
    }

    @Override
    public OptionalDouble get(Figure figure) {
        return switch (figure) {
            case OBJ_VAL -> solver.hasPoint() ? OptionalDouble.of(solver.objective()) : OptionalDouble.empty();
            case OBJ_BOUND -> OptionalDouble.of(Math.max(-1e100, solver.bound()));
            case NODE_COUNT -> OptionalDouble.of((double) solver.nodes());
            case ITER_COUNT -> OptionalDouble.of((double) solver.iterations());
            case SOL_COUNT -> OptionalDouble.of(solver.hasPoint() ? 1 : 0);
        };
    }

    @Override
    public Optional<double[]> x() {
        double[] point = new double[variables];
        solver.point(point);
        return Optional.of(point);
    }

    @Override
    public Optional<double[]> pi() {
        double[] duals = new double[senses.size()];
        solver.rowDuals(duals);
        return Optional.of(duals);
    }

    @Override
    public Optional<double[]> farkasDual() {
        double[] proof = new double[senses.size()];
        return solver.infeasibilityProof(proof)
                ? Optional.of(
                        Arrays.stream(proof).map(multiplier -> -multiplier).toArray())
                : Optional.empty();
    }

    @Override
    public Optional<int[]> vBasis() {
        BasisStatus[] columns = new BasisStatus[variables];
        return solver.basis(columns, new BasisStatus[senses.size()])
                ? Optional.of(Arrays.stream(columns).mapToInt(V_BASIS::get).toArray())
                : Optional.empty();
    }

    @Override
    public Optional<int[]> cBasis() {
        BasisStatus[] rows = new BasisStatus[senses.size()];
        return solver.basis(new BasisStatus[variables], rows)
                ? Optional.of(Arrays.stream(rows)
                        .mapToInt(row -> row == BasisStatus.BASIC ? 0 : -1)
                        .toArray())
                : Optional.empty();
    }

    @Override
    public void setBasis(int[] vBasis, int[] cBasis) {
        BasisStatus[] byCode = {BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_UPPER, BasisStatus.FREE};
        solver.setBasis(
                Arrays.stream(vBasis).mapToObj(code -> byCode[-code]).toArray(BasisStatus[]::new),
                IntStream.range(0, cBasis.length)
                        .mapToObj(i -> byCode[-cBasis[i] * (senses.get(i) == GRB.LESS_EQUAL ? 2 : 1)])
                        .toArray(BasisStatus[]::new));
    }

    @Override
    public void reset() {
        solver.forgetBasis();
    }

    @Override
    public synchronized void terminate() {
        if (askedToTerminate) {
            solver.interrupt();
        }
        askedToTerminate = true;
    }

    @Override
    public void dispose() {
        solver.close();
    }

    private static double lower(char sense, double rightSide) {
        return sense == GRB.LESS_EQUAL ? NEGATIVE_INFINITY : rightSide;
    }

    private static double upper(char sense, double rightSide) {
        return sense == GRB.GREATER_EQUAL ? POSITIVE_INFINITY : rightSide;
    }

    private static double[] widen(double[] bounds) {
        return Arrays.stream(bounds)
                .map(bound -> Math.abs(bound) < 1e20 ? bound : bound * POSITIVE_INFINITY)
                .toArray();
    }
}
