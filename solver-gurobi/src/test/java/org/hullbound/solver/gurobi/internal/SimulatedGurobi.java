package org.hullbound.solver.gurobi.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hullbound.api.backend.BasisStatus;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.MipObserver;
import org.hullbound.api.model.Row;

/**
 * Another solver, dressed in the conventions of Gurobi's reference manual: one-sided constraints, its codes and signs,
 * its thresholds for zero and infinity, a request to terminate that can be lost, results that outlive a change, and a
 * start that does not.
 */
final class SimulatedGurobi implements GurobiModel {
    private static final Map<BasisStatus, Integer> V_BASIS =
            Map.of(BasisStatus.BASIC, 0, BasisStatus.AT_LOWER, -1, BasisStatus.AT_UPPER, -2, BasisStatus.FREE, -3);

    private final LinearSolver solver;
    private final List<Character> senses = new ArrayList<>();
    private int variables;
    private boolean askedToTerminate;

    private Runnable start;
    private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    private Optional<double[]> x = Optional.empty();

    final Map<String, Double> parameters = new HashMap<>();

    /** Turns the status of each optimisation into the one to report, or throws. */
    IntUnaryOperator ending = status -> status;

    SimulatedGurobi(LinearSolver solver) {
        this.solver = solver;
    }

    @Override
    public void addVariables(double[] lower, double[] upper, double[] costs) {
        start = null;
        solver.addColumns(widen(lower), widen(upper), costs);
        variables += costs.length;
    }

    @Override
    public void addConstraints(List<Inequality> constraints) {
        start = null;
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
        start = null;
        solver.deleteRows(positions.length, positions);
        IntStream.range(0, positions.length).forEach(k -> senses.remove(positions[k] - k));
    }

    @Override
    public void setBounds(int[] positions, double[] lower, double[] upper) {
        start = null;
        solver.setColumnBounds(positions.length, positions, widen(lower), widen(upper));
    }

    @Override
    public void setCosts(int[] positions, double[] costs) {
        start = null;
        solver.setCosts(positions.length, positions, costs);
    }

    @Override
    public void setRightSide(int constraint, double value) {
        start = null;
        solver.setRowBounds(constraint, lower(senses.get(constraint), value), upper(senses.get(constraint), value));
    }

    @Override
    public void makeInteger(int[] positions) {
        start = null;
        solver.makeInteger(positions);
    }

    @Override
    public void setInt(String parameter, int value) {
        parameters.put(GRB.IntParam.valueOf(parameter).name(), (double) value);
    }

    @Override
    public void setDouble(String parameter, double value) {
        parameters.put(GRB.DoubleParam.valueOf(parameter).name(), value);
    }

    @Override
    public int optimize(double seconds, double nodes, MipObserver observer) {
        assertThat(List.of(seconds, nodes)).allMatch(limit -> limit >= 0 && limit <= 1e100);
        solver.observe(observer);
        if (start != null) {
            start.run();
            start = null;
        }
        int status = switch (solver.solve(new Limits(seconds, (long) nodes))) {
            case OPTIMAL -> 2;
            case INFEASIBLE -> 3;
            case INFEASIBLE_OR_UNBOUNDED -> 4;
            case UNBOUNDED -> 5;
            case NODE_LIMIT -> 8;
            case TIME_LIMIT -> 9;
            case INTERRUPTED -> 11;
            case UNKNOWN -> 12;
            case MEMORY_LIMIT -> 17;
        };
        keepResults();
        return ending.applyAsInt(status);
    }

    private void keepResults() {
        figures.clear();
        figures.put(Figure.OBJ_BOUND, Math.max(-1e100, solver.bound()));
        figures.put(Figure.NODE_COUNT, (double) solver.nodes());
        figures.put(Figure.ITER_COUNT, (double) solver.iterations());
        figures.put(Figure.SOL_COUNT, solver.hasPoint() ? 1.0 : 0.0);
        x = solver.hasPoint() ? Optional.of(new double[variables]) : Optional.empty();
        x.ifPresent(point -> {
            solver.point(point);
            figures.put(Figure.OBJ_VAL, solver.objective());
        });
    }

    @Override
    public OptionalDouble get(Figure figure) {
        return figures.containsKey(figure) ? OptionalDouble.of(figures.get(figure)) : OptionalDouble.empty();
    }

    @Override
    public Optional<double[]> x() {
        return x;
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
        assertThat(vBasis).hasSize(variables);
        assertThat(cBasis).hasSameSizeAs(senses);
        start = () -> solver.setBasis(
                Arrays.stream(vBasis).mapToObj(code -> byCode[-code]).toArray(BasisStatus[]::new),
                IntStream.range(0, cBasis.length)
                        .mapToObj(i -> byCode[-cBasis[i] * (senses.get(i) == GRB.LESS_EQUAL ? 2 : 1)])
                        .toArray(BasisStatus[]::new));
    }

    @Override
    public void reset() {
        start = null;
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
