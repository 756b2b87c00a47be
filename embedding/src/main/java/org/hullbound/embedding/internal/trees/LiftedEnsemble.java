package org.hullbound.embedding.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullbound.api.encoder.Formulation;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.model.Row;

/**
 * An ensemble's columns: for each threshold, an indicator that the input is at most that, and a weight for each leaf.
 * It writes the rows that tie them to the inputs and outputs. Those that tie leaves to thresholds are the encoder's.
 */
final class LiftedEnsemble {
    /** Edges of cells that are closer than this share of the axis count as one in a row, which only relaxes it. */
    private static final double NEGLIGIBLE = 1e-8;

    final Site site;
    final Grid grid;

    /** The trees that have columns. */
    final List<PrunedTree> trees;

    final Steps steps;

    private final int[] firstIndicator;
    private final int[] firstLeaf;
    private final Formulation formulation;
    private final List<Product> products = new ArrayList<>();

    /** A column that is an input times a leaf's weight. */
    private record Product(int column, int input, int leaf) {}

    private LiftedEnsemble(Site site, Formulation formulation, boolean forMip) {
        this.site = site;
        this.formulation = formulation;
        this.grid = new Grid(List.of(site), formulation, formulation::isInteger);
        this.steps = new Steps(site.outputCount(), grid);
        this.trees = new ArrayList<>();
        for (PrunedTree tree : PrunedTree.of(site, grid)) {
            if (tree.isStep() && (!forMip || tree.leaves() == 1)) {
                steps.add(tree);
            } else {
                trees.add(tree);
            }
        }
        this.firstIndicator = new int[grid.size()];
        this.firstLeaf = new int[trees.size()];
        for (int a = 0; a < grid.size(); a++) {
            addIndicators(a, forMip);
        }
        Row.Builder[] outputs = new Row.Builder[site.outputCount()];
        Arrays.setAll(outputs, o -> Row.builder().add(site.output(o), -1));
        for (int t = 0; t < trees.size(); t++) {
            addLeaves(t, outputs);
            addProducts(t, outputs);
        }
        for (int o = 0; o < outputs.length; o++) {
            addOutput(o, outputs[o]);
        }
        formulation.define(this::lift);
    }

    /** With binary indicators, and columns for every tree that is no constant. */
    static LiftedEnsemble forMip(Site site, Formulation formulation) {
        return new LiftedEnsemble(site, formulation, true);
    }

    /** With indicators that the encoding keeps whole by its own splits, and no columns for trees of one input. */
    static LiftedEnsemble forSearch(Site site, Formulation formulation) {
        return new LiftedEnsemble(site, formulation, false);
    }

    /** The column that is 1 where the input is in this cell or a lower one. The last cell has none. */
    int indicator(int axis, int cell) {
        return firstIndicator[axis] + cell;
    }

    int leaf(int tree, int leaf) {
        return firstLeaf[tree] + leaf;
    }

    /** The weight of the cells up to this one, at a point. */
    double weightUpTo(int axis, int cell, double[] point) {
        return cell < 0 ? 0 : cell >= grid.axis(axis).cells() - 1 ? 1 : point[indicator(axis, cell)];
    }

    double weight(Span span, double[] point) {
        double weight = 0;
        for (int start = span.first; start >= 0; start = span.runStart(span.runEnd(start))) {
            weight += weightUpTo(span.axis, span.runEnd(start) - 1, point) - weightUpTo(span.axis, start - 1, point);
        }
        return weight;
    }

    /** Adds a multiple of a span's weight to a row, and returns the constant that belongs with it. */
    double addWeight(Row.Builder row, Span span, double factor) {
        double constant = 0;
        for (int start = span.first; start >= 0; start = span.runStart(span.runEnd(start))) {
            if (span.runEnd(start) == grid.axis(span.axis).cells()) {
                constant = factor;
            } else {
                row.add(indicator(span.axis, span.runEnd(start) - 1), factor);
            }
            if (start > 0) {
                row.add(indicator(span.axis, start - 1), -factor);
            }
        }
        return constant;
    }

    private void addIndicators(int a, boolean binary) {
        Axis axis = grid.axis(a);
        int count = axis.cells() - 1;
        if (count == 0) {
            return;
        }
        for (int k = 0; k < count; k++) {
            String name = name("x" + a + "_upto_" + k);
            int column = binary ? formulation.addBinary(name) : formulation.addColumn(name, 0, 1);
            firstIndicator[a] = column - k;
            formulation.defineThreshold(column, axis.column(), axis.upper(k));
            if (k > 0) {
                formulation.addRow(
                        name + "_order",
                        Row.builder().add(column - 1, 1).add(column, -1).atMost(0));
            }
        }
        double negligible = NEGLIGIBLE * (axis.upper(count) - axis.lower(0));
        Row.Builder row = Row.builder().add(axis.column(), 1);
        double edge = axis.lower(0);
        for (int k = 0; k < count; k++) {
            if (axis.lower(k + 1) - edge > negligible) {
                row.add(indicator(a, k), axis.lower(k + 1) - edge);
                edge = axis.lower(k + 1);
            }
        }
        formulation.addRow(name("x" + a + "_from"), row.atLeast(edge));
        row.add(axis.column(), 1);
        edge = axis.upper(count);
        for (int k = count - 1; k >= 0; k--) {
            if (edge - axis.upper(k) > negligible) {
                row.add(indicator(a, k), edge - axis.upper(k));
                edge = axis.upper(k);
            }
        }
        formulation.addRow(name("x" + a + "_to"), row.atMost(axis.upper(count)));
    }

    private void addLeaves(int t, Row.Builder[] outputs) {
        PrunedTree tree = trees.get(t);
        Row.Builder one = Row.builder();
        for (int l = 0; l < tree.leaves(); l++) {
            int column = formulation.addColumn(name("tree" + t + "_leaf" + l), 0, 1);
            firstLeaf[t] = column - l;
            one.add(column, 1);
            for (int k = 0; k < tree.outputs.length; k++) {
                outputs[tree.outputs[k]].add(column, tree.values[k][l]);
            }
        }
        formulation.addRow(name("tree" + t), one.equalTo(1));
    }

    /** An input of linear leaves is the sum of a part for each leaf, as in Balas's hull of a union. */
    private void addProducts(int t, Row.Builder[] outputs) {
        PrunedTree tree = trees.get(t);
        for (int a :
                tree.slopes.stream().mapToInt(PrunedTree.Slope::axis).distinct().toArray()) {
            Axis axis = grid.axis(a);
            Row.Builder sum = Row.builder().add(axis.column(), -1);
            int[] parts = new int[tree.leaves()];
            for (int l = 0; l < parts.length; l++) {
                Span span = tree.span(l, a, grid);
                double lower = axis.lower(span.first);
                double upper = axis.upper(span.last);
                String name = name("tree" + t + "_leaf" + l + "_x" + a);
                parts[l] = formulation.addColumn(name, Math.min(0, lower), Math.max(0, upper));
                products.add(new Product(parts[l], axis.column(), leaf(t, l)));
                sum.add(parts[l], 1);
                // An edge beside zero would be a coefficient that no backend keeps.
                double tiny = NEGLIGIBLE * (axis.upper(axis.cells() - 1) - axis.lower(0));
                boolean dropsLower = Math.abs(lower) < tiny;
                boolean dropsUpper = Math.abs(upper) < tiny;
                Row.Builder row = Row.builder().add(parts[l], 1).add(leaf(t, l), dropsLower ? 0 : -lower);
                formulation.addRow(name + "_from", row.atLeast(dropsLower ? Math.min(0, lower) : 0));
                row.add(parts[l], 1).add(leaf(t, l), dropsUpper ? 0 : -upper);
                formulation.addRow(name + "_to", row.atMost(dropsUpper ? Math.max(0, upper) : 0));
            }
            formulation.addRow(name("tree" + t + "_x" + a), sum.equalTo(0));
            tree.slopes.stream()
                    .filter(slope -> slope.axis() == a)
                    .forEach(slope -> outputs[tree.outputs[slope.output()]].add(parts[slope.leaf()], slope.weight()));
        }
    }

    private void addOutput(int output, Row.Builder row) {
        double constant = steps.constant(output);
        for (int a = 0; a < grid.size(); a++) {
            double[] heights = steps.heights(output, a);
            for (int k = 0; k + 1 < heights.length; k++) {
                row.add(indicator(a, k), heights[k] - heights[k + 1]);
            }
            constant += heights.length == 0 ? 0 : heights[heights.length - 1];
        }
        formulation.addRow(name("output" + output), row.equalTo(-constant));
    }

    private void lift(double[] point) {
        int[] cells = new int[grid.size()];
        for (int a = 0; a < cells.length; a++) {
            Axis axis = grid.axis(a);
            cells[a] = axis.cellOf(point[axis.column()]);
            for (int k = 0; k < axis.cells() - 1; k++) {
                point[indicator(a, k)] = cells[a] <= k ? 1 : 0;
            }
        }
        for (int t = 0; t < trees.size(); t++) {
            Arrays.fill(point, leaf(t, 0), leaf(t, trees.get(t).leaves()), 0);
            point[leaf(t, trees.get(t).leafAt(cells))] = 1;
        }
        products.forEach(product -> point[product.column()] = point[product.input()] * point[product.leaf()]);
    }

    String name(String part) {
        return site.name() + "_" + part;
    }
}
