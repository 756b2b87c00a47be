package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * A point whose integers decide the rest, with the activity of each row, kept up to date as integers change. Rows over
 * integers alone are hard, and the others soft. The objective is one more soft row, held to a target. For one thread.
 */
final class Ledger {
    private final LinearProgram program;
    private final List<Definitions.Step> steps;
    private final int goal;
    private final Row[] rows;
    private final int objective;
    private final int[][] rowsOf;
    private final double[][] coefficientsOf;

    /** The steps that read each column. */
    private final int[][] readers;

    private final boolean[] hard;

    /** One over a row's natural unit, or 0 where it defines a column and so always holds. */
    private final double[] weights;

    private final double[] lower;
    private final double[] upper;
    private final double[] point;
    private final double[] activities;
    private final BitSet stale = new BitSet();
    private int[] trailColumns = new int[64];
    private double[] trailValues = new double[64];
    private int trail;
    private double hardViolation;
    private double softViolation;
    private long operations;

    Ledger(LinearProgram program, Definitions definitions) {
        this.program = program;
        this.steps = definitions.steps();
        this.goal = definitions.goal();
        List<Row> all = new ArrayList<>(program.rows());
        IntStream.range(0, program.columns())
                .filter(column -> !program.isInteger(column) && column != goal)
                .forEach(column ->
                        all.add(Row.builder().add(column, 1).between(program.lower(column), program.upper(column))));
        this.objective = all.size();
        all.add(program.objectiveRow());
        this.rows = all.toArray(Row[]::new);
        this.lower = all.stream().mapToDouble(Row::lower).toArray();
        this.upper = all.stream().mapToDouble(Row::upper).toArray();
        this.point = new double[program.columns()];
        this.activities = new double[rows.length];
        this.hard = new boolean[rows.length];
        this.weights = new double[rows.length];
        IntStream.Builder[] indices = new IntStream.Builder[point.length];
        IntStream.Builder[] stepIndices = new IntStream.Builder[point.length];
        DoubleStream.Builder[] coefficients = new DoubleStream.Builder[point.length];
        Arrays.setAll(indices, column -> IntStream.builder());
        Arrays.setAll(stepIndices, column -> IntStream.builder());
        Arrays.setAll(coefficients, column -> DoubleStream.builder());
        for (int r = 0; r < rows.length; r++) {
            hard[r] = r < objective;
            double unit = 0;
            for (int k = 0; k < rows[r].size(); k++) {
                int column = rows[r].column(k);
                indices[column].add(r);
                coefficients[column].add(rows[r].coefficient(k));
                hard[r] &= program.isInteger(column);
                double span = program.isInteger(column) ? 1 : program.width(column);
                unit = Math.max(unit, Math.abs(rows[r].coefficient(k)) * (span < POSITIVE_INFINITY ? span : 1));
            }
            weights[r] = unit > 0 ? 1 / unit : 1;
        }
        for (int s = 0; s < steps.size(); s++) {
            int step = s;
            if (steps.get(s) instanceof Definitions.Equation equation) {
                Row row = rows[equation.row()];
                weights[equation.row()] = 0;
                IntStream.range(0, row.size()).forEach(k -> stepIndices[row.column(k)].add(step));
            } else if (steps.get(s) instanceof Definitions.Prediction prediction) {
                Arrays.stream(prediction.site().inputs()).forEach(column -> stepIndices[column].add(step));
            }
        }
        this.rowsOf = Arrays.stream(indices).map(list -> list.build().toArray()).toArray(int[][]::new);
        this.readers =
                Arrays.stream(stepIndices).map(list -> list.build().toArray()).toArray(int[][]::new);
        this.coefficientsOf =
                Arrays.stream(coefficients).map(list -> list.build().toArray()).toArray(double[][]::new);
    }

    /** Starts afresh from a point's integers, and asks for an objective of at most the target, which may be infinite. */
    void reset(double[] start, double target) {
        Arrays.setAll(point, j -> program.clamp(j, program.isInteger(j) ? Math.rint(start[j]) : start[j]));
        Arrays.setAll(activities, r -> rows[r].activity(point));
        stale.set(0, steps.size());
        settle(POSITIVE_INFINITY);
        upper[objective] = target - program.offset();
        if (goal >= 0) {
            double wanted = point[goal] + (upper[objective] - activities[objective]) / program.cost(goal);
            wanted = program.clamp(goal, wanted);
            set(goal, Double.isFinite(wanted) ? wanted : Math.signum(program.cost(goal)) * 1e6);
        }
        hardViolation = 0;
        softViolation = 0;
        IntStream.range(0, rows.length).forEach(r -> book(r, 1));
        keep();
    }

    double[] point() {
        return point;
    }

    /** The sum of the hard rows' violations. */
    double hardViolation() {
        return hardViolation;
    }

    /** The sum of the squares of the soft rows' violations. */
    double softViolation() {
        return softViolation;
    }

    /** The multiplications so far, by which work is counted. */
    long operations() {
        return operations;
    }

    int rows() {
        return rows.length;
    }

    Row row(int index) {
        return rows[index];
    }

    int[] rowsOf(int column) {
        return rowsOf[column];
    }

    boolean isHard(int row) {
        return hard[row];
    }

    /** The way that a hard row's activity must go: 1 or -1, or 0 where it holds or is soft. */
    int need(int row) {
        return !hard[row] || violation(row, activities[row]) == 0 ? 0 : activities[row] < lower[row] ? 1 : -1;
    }

    /** What moving an integer would add to {@link #hardViolation()}. */
    double hardChange(int column, double shift) {
        double change = 0;
        for (int k = 0; k < rowsOf[column].length; k++) {
            int r = rowsOf[column][k];
            if (hard[r]) {
                change += violation(r, activities[r] + coefficientsOf[column][k] * shift) - violation(r, activities[r]);
            }
        }
        operations += rowsOf[column].length;
        return change;
    }

    /** Changes a column. What it defines follows at {@link #settle}. */
    void set(int column, double value) {
        if (trail == trailColumns.length) {
            trailColumns = Arrays.copyOf(trailColumns, 2 * trail);
            trailValues = Arrays.copyOf(trailValues, 2 * trail);
        }
        trailColumns[trail] = column;
        trailValues[trail++] = point[column];
        move(column, value);
        for (int step : readers[column]) {
            stale.set(step);
        }
    }

    /** Computes what the changes define. Gives up, and returns false, once the soft violation is beyond the limit. */
    boolean settle(double limit) {
        for (int s = stale.nextSetBit(0); s >= 0; s = stale.nextSetBit(s + 1)) {
            if (steps.get(s) instanceof Definitions.Equation equation) {
                double shift = (upper[equation.row()] - activities[equation.row()]) / equation.coefficient();
                // Changes that cancel need not wake the predictors.
                if (Math.abs(shift) > 1e-12 * Math.abs(point[equation.column()])) {
                    set(equation.column(), point[equation.column()] + shift);
                }
            } else if (steps.get(s) instanceof Definitions.Prediction prediction) {
                Site site = prediction.site();
                double[] outputs = site.predictor().evaluate(site.inputsAt(point));
                operations += 50 + (long) site.predictor().size() * site.inputCount();
                for (int o = 0; o < outputs.length; o++) {
                    set(site.output(o), outputs[o]);
                }
                if (softViolation > limit) {
                    return false;
                }
            }
        }
        stale.clear();
        return true;
    }

    /** Makes the changes so far final. */
    void keep() {
        trail = 0;
    }

    /** Takes back all changes since {@link #keep()}. */
    void undo() {
        while (trail > 0) {
            trail--;
            move(trailColumns[trail], trailValues[trail]);
        }
        stale.clear();
    }

    /** The best value of the goal that its rows allow. */
    double bestGoal() {
        double way = -Math.signum(program.cost(goal));
        double room = way * ((way > 0 ? program.upper(goal) : program.lower(goal)) - point[goal]);
        for (int k = 0; k < rowsOf[goal].length; k++) {
            int r = rowsOf[goal][k];
            double slope = way * coefficientsOf[goal][k];
            if (r != objective) {
                room = Math.min(room, ((slope > 0 ? upper[r] : lower[r]) - activities[r]) / slope);
            }
        }
        return point[goal] + way * room;
    }

    /** The objective with the goal at its best, or infinity where the point then breaks a row. */
    double value() {
        if (goal >= 0) {
            double best = program.clamp(goal, bestGoal());
            if (!Double.isFinite(best)) {
                return POSITIVE_INFINITY;
            }
            set(goal, best);
        }
        double value = activities[objective] + program.offset();
        for (int r = 0; r < objective && value < POSITIVE_INFINITY; r++) {
            value = violation(r, activities[r]) > 0 ? POSITIVE_INFINITY : value;
        }
        operations += objective;
        undo();
        return value;
    }

    /** The point, with the goal at its best. */
    double[] candidate() {
        double[] candidate = point.clone();
        if (goal >= 0) {
            candidate[goal] = bestGoal();
        }
        return candidate;
    }

    private void move(int column, double value) {
        double shift = value - point[column];
        point[column] = value;
        int[] indices = rowsOf[column];
        double[] coefficients = coefficientsOf[column];
        for (int k = 0; k < indices.length; k++) {
            int r = indices[k];
            if (weights[r] == 0) {
                activities[r] += coefficients[k] * shift;
            } else {
                book(r, -1);
                activities[r] += coefficients[k] * shift;
                book(r, 1);
            }
        }
        operations += indices.length;
    }

    private void book(int row, int sign) {
        double violation = violation(row, activities[row]);
        if (hard[row]) {
            hardViolation += sign * violation;
        } else {
            softViolation += sign * violation * violation;
        }
    }

    private double violation(int row, double activity) {
        double excess = activity > upper[row] ? activity - upper[row] : lower[row] - activity;
        return weights[row] * excess > 1e-9 ? weights[row] * excess : 0;
    }
}
