package org.hullbound.embedding.internal.trees;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;

/**
 * A model's objective and rows, as a local search sees them. A column that stands in one row alone, such as the size of
 * a change, takes up that row's excess at its own cost. Any other excess is a violation, and has a penalty.
 */
final class SoftRows {
    private static final double ROUND_OFF = 1e-13;

    /** A violation below this would pass the check, as {@code x = 1e-35} passes for {@code x <= 0}, and is not wanted. */
    private static final double HAIRLINE = 1e-9;

    final double[] costs;
    private final Box box;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<Integer>> rowsByColumn = new ArrayList<>();
    private final BitSet slacks = new BitSet();

    /** What a unit above or below a row's bounds costs, or infinity where nothing takes it up. */
    private final double[] priceAbove;

    private final double[] priceBelow;
    private final double[] scales;
    private final double[] activities;
    private final double[] sizes;

    SoftRows(Model model, Box box) {
        this.box = box;
        this.costs = new double[model.variables().size()];
        for (int k = 0; k < model.objective().size(); k++) {
            costs[model.objective().variable(k).index()] =
                    model.sense().sign() * model.objective().coefficient(k);
        }
        model.constraints().forEach(constraint -> rows.add(constraint.row()));
        BitSet tied = new BitSet();
        for (Surrogate surrogate : model.surrogates()) {
            surrogate.inputs().forEach(input -> tied.set(input.index()));
            for (Variable output : surrogate.outputs()) {
                tied.set(output.index());
                rows.add(Row.builder().add(output.index(), 1).between(model.lower(output), model.upper(output)));
            }
        }
        model.variables().forEach(variable -> rowsByColumn.add(new ArrayList<>()));
        for (int r = 0; r < rows.size(); r++) {
            for (int k = 0; k < rows.get(r).size(); k++) {
                rowsByColumn.get(rows.get(r).column(k)).add(r);
            }
        }
        for (Variable variable : model.variables()) {
            int j = variable.index();
            boolean restsAtZero = model.lower(variable) == 0 && model.upper(variable) > 0 && costs[j] >= 0;
            slacks.set(
                    j,
                    restsAtZero
                            && !tied.get(j)
                            && !model.isInteger(variable)
                            && rowsOf(j).size() == 1);
        }
        this.priceAbove = rows.stream().mapToDouble(row -> price(row, -1)).toArray();
        this.priceBelow = rows.stream().mapToDouble(row -> price(row, 1)).toArray();
        this.scales = rows.stream().mapToDouble(this::scale).toArray();
        this.activities = new double[rows.size()];
        this.sizes = new double[rows.size()];
    }

    List<Integer> rowsOf(int column) {
        return rowsByColumn.get(column);
    }

    double coefficient(int r, int column) {
        Row row = rows.get(r);
        for (int k = 0; k < row.size(); k++) {
            if (row.column(k) == column) {
                return row.coefficient(k);
            }
        }
        return 0;
    }

    /** Computes every row afresh. */
    void moveTo(double[] point) {
        for (int r = 0; r < activities.length; r++) {
            Row row = rows.get(r);
            activities[r] = 0;
            sizes[r] = 0;
            for (int k = 0; k < row.size(); k++) {
                double term = slacks.get(row.column(k)) ? 0 : row.coefficient(k) * point[row.column(k)];
                activities[r] += term;
                sizes[r] += Math.abs(term);
            }
        }
    }

    void shift(int r, double change) {
        activities[r] += change;
    }

    /** What a row would cost after a change, where a violation as large as the row's range costs the penalty. */
    double cost(int r, double change, double penalty) {
        double above = activities[r] + change - rows.get(r).upper();
        double below = rows.get(r).lower() - activities[r] - change;
        double excess = above > below ? above : below;
        if (excess <= 0) {
            return 0;
        }
        double price = above > 0 ? priceAbove[r] : priceBelow[r];
        return price < POSITIVE_INFINITY ? price * excess : penalty * excess / scales[r];
    }

    /** What the slacks cost at the present point. */
    double slackCost() {
        double sum = 0;
        for (int r = 0; r < activities.length; r++) {
            sum += cost(r, 0, 0);
        }
        return sum;
    }

    /** The sum of the violations, each as a share of its row's range. Infinite where one is a hairline. */
    double violation() {
        double sum = 0;
        for (int r = 0; r < activities.length; r++) {
            double share = cost(r, 0, 1) - cost(r, 0, 0);
            if (share * scales[r] > ROUND_OFF * sizes[r]) {
                sum += share < HAIRLINE ? POSITIVE_INFINITY : share;
            }
        }
        return sum;
    }

    private double price(Row row, int direction) {
        double price = POSITIVE_INFINITY;
        for (int k = 0; k < row.size(); k++) {
            if (slacks.get(row.column(k)) && direction * row.coefficient(k) > 0) {
                price = Math.min(price, costs[row.column(k)] / Math.abs(row.coefficient(k)));
            }
        }
        return price;
    }

    private double scale(Row row) {
        double[] reaches = new double[row.size()];
        Arrays.setAll(reaches, k -> Math.abs(row.coefficient(k)) * box.width(row.column(k)));
        return Arrays.stream(reaches)
                .filter(reach -> reach > 0 && Double.isFinite(reach))
                .max()
                .orElse(1);
    }
}
