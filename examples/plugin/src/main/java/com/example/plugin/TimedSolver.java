package com.example.plugin;

import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import java.util.List;
import org.hullbound.api.model.Row;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The methods that every solver must have, and duals. */
final class TimedSolver implements LinearSolver {
    private static final Logger LOG = LoggerFactory.getLogger(TimedSolver.class);

    private final LinearSolver solver;
    private long solves;
    private long nanoseconds;

    TimedSolver(LinearSolver solver) {
        this.solver = solver;
    }

    @Override
    public LinearStatus solve(Limits limits) {
        long start = System.nanoTime();
        LinearStatus status = solver.solve(limits);
        nanoseconds += System.nanoTime() - start;
        solves++;
        return status;
    }

    @Override
    public void close() {
        LOG.debug("timed made {} solves in {} ms", solves, nanoseconds / 1_000_000);
        solver.close();
    }

    @Override
    public void addColumns(double[] lower, double[] upper, double[] costs) {
        solver.addColumns(lower, upper, costs);
    }

    @Override
    public void addRows(List<Row> rows) {
        solver.addRows(rows);
    }

    @Override
    public void deleteRows(int count, int[] rows) {
        solver.deleteRows(count, rows);
    }

    @Override
    public void setColumnBounds(int count, int[] columns, double[] lower, double[] upper) {
        solver.setColumnBounds(count, columns, lower, upper);
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        solver.setRowBounds(row, lower, upper);
    }

    @Override
    public void setCosts(int count, int[] columns, double[] costs) {
        solver.setCosts(count, columns, costs);
    }

    @Override
    public boolean hasPoint() {
        return solver.hasPoint();
    }

    @Override
    public void point(double[] into) {
        solver.point(into);
    }

    @Override
    public double objective() {
        return solver.objective();
    }

    @Override
    public double bound() {
        return solver.bound();
    }

    @Override
    public void rowDuals(double[] into) {
        solver.rowDuals(into);
    }

    @Override
    public void interrupt() {
        solver.interrupt();
    }
}
