package org.hullbound.bnb.internal.planes;

import java.util.Optional;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Hint;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.Verdict;
import org.hullbound.embedding.internal.fold.FoldedNet;
import org.hullbound.embedding.internal.fold.Folder;
import org.hullbound.embedding.internal.fold.InputRanges;
import org.hullbound.embedding.internal.fold.PlaneBounder;

/** Splits a node that planes have bounded: at an integer, an input or a neuron. For one thread. */
final class PlaneBrancher {
    /** With this few left, splitting them all is short. Splitting inputs can go on and on along a kink. */
    private static final int FEW_NEURONS = 5;

    /** The network of a node's parent, with the node's own split of a neuron. */
    record Inherited(FoldedNet net, long bytes) implements Hint {}

    private final NodeBox box;
    private final InputRanges ranges;
    private final Folder folder;
    private final PlaneBounder bounder;
    private final double[] blame;

    PlaneBrancher(NodeBox box, Folder folder, PlaneBounder bounder) {
        this.box = box;
        this.ranges = box.ranges();
        this.folder = folder;
        this.bounder = bounder;
        this.blame = new double[ranges.size()];
    }

    /** For the network that was folded and bounded last. Empty where the planes are exact and their point is whole. */
    Optional<Verdict> split(FoldedNet net, int depth, double bound) {
        folder.blameInputs(bounder.scores(), ranges, blame);
        int integer = fractionalInput(net.neurons() == 0 ? 0 : Tolerances.FEASIBILITY);
        if (integer >= 0) {
            return Optional.of(atInput(net, integer, bounder.point()[integer], depth, bound));
        }
        int input = net.neurons() > FEW_NEURONS ? mostBlamed() : -1;
        if (input >= 0) {
            return Optional.of(atInput(net, input, 0.5 * (ranges.lower(input) + ranges.upper(input)), depth, bound));
        }
        return net.neurons() == 0 ? Optional.empty() : Optional.of(atNeuron(net, depth, bound));
    }

    private Verdict atInput(FoldedNet net, int input, double at, int depth, double bound) {
        Candidate candidate = new Candidate(new Split(box.column(input), at), false, blame[input]);
        BoundChanges bounds = box.snapshot();
        Hint hint = new Inherited(net, net.bytes());
        boolean integer = ranges.isInteger(input);
        boolean up = bounder.point()[input] > (integer ? Math.floor(at) + 0.5 : at);
        return Verdict.split(
                new Node(bound, bound, depth + 1, bounds, hint, Branch.of(candidate, up, integer)),
                new Node(bound, bound, depth + 1, bounds, hint, Branch.of(candidate, !up, integer)));
    }

    private Verdict atNeuron(FoldedNet net, int depth, double bound) {
        double[] scores = bounder.scores();
        int neuron = 0;
        for (int k = 1; k < net.neurons(); k++) {
            neuron = scores[k] > scores[neuron] ? k : neuron;
        }
        BoundChanges bounds = box.snapshot();
        long bytes = net.bytes();
        return Verdict.split(
                new Node(bound, bound, depth + 1, bounds, new Inherited(net.split(neuron, true), bytes), null),
                new Node(bound, bound, depth + 1, bounds, new Inherited(net.split(neuron, false), bytes), null));
    }

    private int mostBlamed() {
        int best = -1;
        for (int i = 0; i < blame.length; i++) {
            if (ranges.isDivisible(i) && blame[i] > (best < 0 ? 0 : blame[best])) {
                best = i;
            }
        }
        return best;
    }

    /** An integer of many values that neurons read is better halved, like any input. */
    private int fractionalInput(double tolerance) {
        for (int i = 0; i < ranges.size(); i++) {
            double value = bounder.point()[i];
            boolean halved = ranges.width(i) > 1 && blame[i] > 0;
            if (ranges.isInteger(i) && !halved && Math.abs(value - Math.rint(value)) > tolerance) {
                return i;
            }
        }
        return -1;
    }
}
