package org.hullbound.bnb.internal.planes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.embedding.internal.fold.FoldedNet;

/** Holds what is concluded about a node against the debug solution, where the node has it. For one thread. */
final class Witness {
    private final DebugSolution solution;
    private final NodeBox box;
    private final int modelTargets;
    private final double[] units;
    private boolean inside;

    Witness(FlatModel flat, FoldedNet root, NodeBox box, Optional<Solution> known) {
        this.solution = DebugSolution.in(flat.program(), known);
        this.box = box;
        this.modelTargets = root.targets();
        this.units = root.newUnits();
        int[] columns = flat.columns();
        known.map(Solution::toArray)
                .ifPresent(point -> IntStream.range(0, columns.length).forEach(i -> units[i] = point[columns[i]]));
    }

    /** Call it once the box is the node's, with the network that holds its splits. */
    void enter(FoldedNet net) {
        inside = solution.isIn(box);
        if (inside) {
            net.forward(units);
            for (int t = modelTargets; t < net.targets(); t++) {
                inside &= net.target(t, units) <= 0;
            }
        }
    }

    /** Holds the clipped box, and the bound. */
    void check(double bound, Meter.Part technique) {
        if (inside) {
            solution.checkRemains(box, bound, technique.name());
        }
    }
}
