package org.hullbound.embedding.internal.trees;

/** The sum of the trees that test one input or none: for each output, a constant and a step function of each axis. */
final class Steps {
    private static final double[] FLAT = {};

    private final Grid grid;
    private final double[] constants;
    private final double[][][] heights;

    Steps(int outputs, Grid grid) {
        this.grid = grid;
        this.constants = new double[outputs];
        this.heights = new double[outputs][grid.size()][];
    }

    void add(PrunedTree tree) {
        for (int k = 0; k < tree.outputs.length; k++) {
            int output = tree.outputs[k];
            if (tree.axes.length == 0) {
                constants[output] += tree.values[k][0];
                continue;
            }
            int axis = tree.axes[0];
            if (heights[output][axis] == null) {
                heights[output][axis] = new double[grid.axis(axis).cells()];
            }
            for (int leaf = 0; leaf < tree.leaves(); leaf++) {
                Span span = tree.spans[leaf][0];
                for (int cell = span.first; cell <= span.last; cell++) {
                    heights[output][axis][cell] += span.has(cell) ? tree.values[k][leaf] : 0;
                }
            }
        }
    }

    double constant(int output) {
        return constants[output];
    }

    /** The value in each cell, not copied. Empty where no tree adds to it. */
    double[] heights(int output, int axis) {
        return heights[output][axis] == null ? FLAT : heights[output][axis];
    }
}
