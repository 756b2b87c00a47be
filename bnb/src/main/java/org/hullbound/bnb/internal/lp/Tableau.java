package org.hullbound.bnb.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hullbound.api.model.Row;
import org.hullbound.embedding.internal.net.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A dense simplex tableau. Its variables are an LP's columns and the activities of its rows, and it gives each basic one,
 * and the objective, as a linear function of the nonbasic ones.
 */
final class Tableau {
    /** A basis is not changed on a smaller pivot. */
    static final double MIN_PIVOT = 1e-7;

    /** An entry this small is round-off in place of 0, and its line is spared the work. */
    private static final double NEGLIGIBLE = 1e-14;

    /** A column, or a row's activity. */
    static final class Variable {
        final @Nullable Row row;
        double lower;
        double upper;
        double value;
        boolean isBasic;

        /** Its line of the tableau where it is basic, and otherwise its place in each line. */
        int index;

        /** The status that {@link #moveToWanted} gives it. */
        boolean wantedBasic;

        Variable(@Nullable Row row, double lower, double upper) {
            this.row = row;
            this.lower = lower;
            this.upper = upper;
        }
    }

    final Variable[] columns;
    final List<Variable> rows = new ArrayList<>();
    final Variable[] nonbasic;
    final double[] costs;
    final double[] reducedCosts;
    Variable[] basic = new Variable[0];
    double[][] lines = new double[0][];
    long pivots;

    Tableau(double[] lower, double[] upper, double[] costs) {
        this.columns = new Variable[costs.length];
        Arrays.setAll(columns, j -> new Variable(null, lower[j], upper[j]));
        this.nonbasic = new Variable[costs.length];
        this.costs = costs.clone();
        this.reducedCosts = new double[costs.length];
        reset();
    }

    /** Returns to the basis of all rows, which is free of round-off. */
    void reset() {
        for (int j = 0; j < columns.length; j++) {
            place(columns[j], false, j);
        }
        for (int i = 0; i < rows.size(); i++) {
            writeLine(rows.get(i), i);
        }
        price();
    }

    void addRow(Row row) {
        if (rows.size() == lines.length) {
            lines = Arrays.copyOf(lines, lines.length + 32);
            basic = Arrays.copyOf(basic, lines.length);
            for (int i = rows.size(); i < lines.length; i++) {
                lines[i] = new double[columns.length];
            }
        }
        Variable activity = new Variable(row, row.lower(), row.upper());
        writeLine(activity, rows.size());
        rows.add(activity);
    }

    void deleteRow(int row) {
        Variable doomed = rows.get(row);
        if (!doomed.isBasic) {
            int line = largestIn(doomed.index, false);
            if (line < 0) {
                reset();
            } else {
                pivot(line, doomed.index);
            }
        }
        int last = rows.size() - 1;
        double[] spare = lines[doomed.index];
        lines[doomed.index] = lines[last];
        lines[last] = spare;
        place(basic[last], true, doomed.index);
        rows.remove(row);
    }

    /** Pivots towards the wanted basis, as far as it is not singular. */
    void moveToWanted() {
        for (int place = 0; place < nonbasic.length; place++) {
            int line = nonbasic[place].wantedBasic ? largestIn(place, true) : -1;
            if (line >= 0) {
                pivot(line, place);
            }
        }
    }

    /** Works the reduced costs out from the costs. */
    void price() {
        Arrays.fill(reducedCosts, 0);
        for (int j = 0; j < columns.length; j++) {
            addTo(reducedCosts, costs[j], columns[j]);
        }
    }

    /** Moves a nonbasic variable, and the basic ones with it. */
    void move(int place, double value) {
        double step = value - nonbasic[place].value;
        nonbasic[place].value = value;
        for (int i = 0; i < rows.size() && step != 0; i++) {
            basic[i].value += step * lines[i][place];
        }
    }

    /** Exchanges a basic variable for a nonbasic one. No value changes. */
    void pivot(int line, int place) {
        double[] source = lines[line];
        double inverse = 1 / source[place];
        for (int j = 0; j < source.length; j++) {
            source[j] *= -inverse;
        }
        source[place] = inverse;
        for (int i = 0; i <= rows.size(); i++) {
            double[] other = i < rows.size() ? lines[i] : reducedCosts;
            double factor = other[place];
            if (i != line) {
                other[place] = 0;
                if (Math.abs(factor) > NEGLIGIBLE) {
                    Vectors.addMultiple(factor, source, other, 0, source.length);
                }
            }
        }
        Variable leaving = basic[line];
        place(nonbasic[place], true, line);
        place(leaving, false, place);
        pivots++;
    }

    /** The most by which a row's activity has drifted from what its columns give. */
    double drift() {
        double drift = 0;
        for (Variable activity : rows) {
            drift = Math.max(drift, Math.abs(activity.value - valueOf(activity)));
        }
        return drift;
    }

    private void writeLine(Variable activity, int line) {
        Row row = Objects.requireNonNull(activity.row);
        Arrays.fill(lines[line], 0);
        for (int k = 0; k < row.size(); k++) {
            addTo(lines[line], row.coefficient(k), columns[row.column(k)]);
        }
        activity.value = valueOf(activity);
        place(activity, true, line);
    }

    private double valueOf(Variable activity) {
        Row row = Objects.requireNonNull(activity.row);
        double value = 0;
        for (int k = 0; k < row.size(); k++) {
            value += row.coefficient(k) * columns[row.column(k)].value;
        }
        return value;
    }

    private void addTo(double[] line, double factor, Variable variable) {
        if (!variable.isBasic) {
            line[variable.index] += factor;
        } else if (factor != 0) {
            Vectors.addMultiple(factor, lines[variable.index], line, 0, line.length);
        }
    }

    private int largestIn(int place, boolean unwantedOnly) {
        int best = -1;
        double largest = MIN_PIVOT;
        for (int i = 0; i < rows.size(); i++) {
            if (Math.abs(lines[i][place]) > largest && !(unwantedOnly && basic[i].wantedBasic)) {
                largest = Math.abs(lines[i][place]);
                best = i;
            }
        }
        return best;
    }

    private void place(Variable variable, boolean isBasic, int index) {
        variable.isBasic = isBasic;
        variable.index = index;
        (isBasic ? basic : nonbasic)[index] = variable;
    }
}
