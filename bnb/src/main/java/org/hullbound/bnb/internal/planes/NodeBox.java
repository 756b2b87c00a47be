package org.hullbound.bnb.internal.planes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.ShrinkingBox;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.embedding.internal.fold.InputRanges;

/** A node's bounds in the model's columns, over the ranges of a flat model's inputs. Other columns keep the root's. */
final class NodeBox implements ShrinkingBox {
    private final Box root;
    private final int[] columns;
    private final int[] inputs;
    private final InputRanges ranges;

    NodeBox(FlatModel flat) {
        this.root = flat.program();
        this.columns = flat.columns();
        this.ranges = flat.ranges();
        this.inputs = IntStream.range(0, flat.program().columns())
                .map(j -> Arrays.binarySearch(columns, j))
                .toArray();
    }

    InputRanges ranges() {
        return ranges;
    }

    int column(int input) {
        return columns[input];
    }

    /** Returns false where the node is empty. */
    boolean moveTo(Node node) {
        for (int i = 0; i < columns.length; i++) {
            ranges.set(i, root.lower(columns[i]), root.upper(columns[i]));
        }
        node.bounds().applyTo(this);
        Branch branch = node.branch();
        if (branch != null) {
            restrict(branch.column(), branch.lower(), branch.upper());
        }
        for (int i = 0; i < columns.length; i++) {
            if (ranges.width(i) < 0) {
                return false;
            }
        }
        return true;
    }

    BoundChanges snapshot() {
        return BoundChanges.NONE.and(columns, this);
    }

    @Override
    public void restrict(int column, double lower, double upper) {
        int i = inputs[column];
        if (i >= 0) {
            boolean whole = ranges.isInteger(i);
            ranges.set(
                    i,
                    Math.max(ranges.lower(i), whole ? Math.ceil(lower - Tolerances.FEASIBILITY) : lower),
                    Math.min(ranges.upper(i), whole ? Math.floor(upper + Tolerances.FEASIBILITY) : upper));
        }
    }

    @Override
    public double lower(int column) {
        return inputs[column] < 0 ? root.lower(column) : ranges.lower(inputs[column]);
    }

    @Override
    public double upper(int column) {
        return inputs[column] < 0 ? root.upper(column) : ranges.upper(inputs[column]);
    }
}
