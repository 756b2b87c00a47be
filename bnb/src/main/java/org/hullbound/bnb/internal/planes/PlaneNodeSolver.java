package org.hullbound.bnb.internal.planes;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleConsumer;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.heuristics.Heuristics;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.incumbent.Rounding;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Hint;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;
import org.hullbound.embedding.internal.fold.Enumerator;
import org.hullbound.embedding.internal.fold.FoldedNet;
import org.hullbound.embedding.internal.fold.Folder;
import org.hullbound.embedding.internal.fold.InputRanges;
import org.hullbound.embedding.internal.fold.PlaneBounder;
import org.jspecify.annotations.Nullable;

/** One thread of the search with no LPs. At each node it folds the network, bounds it by planes, tries a point, and splits. */
final class PlaneNodeSolver implements NodeSolver {
    /** A node counts as one small LP for each so many weights. That is too few, as nodes find most points themselves. */
    private static final double WEIGHTS_PER_LP = 8_000;

    /** With this few left, splitting them all is short. Splitting inputs can go on and on along a kink. */
    private static final int FEW_NEURONS = 5;

    /** The network of a node's parent. */
    private record Inherited(FoldedNet net, long bytes) implements Hint {}

    private final SolveContext context;
    private final Incumbent incumbent;
    private final PlaneBounding bounding;
    private final FlatModel flat;
    private final Heuristics heuristics;
    private final NodeBox box;
    private final InputRanges ranges;
    private final Folder folder;
    private final PlaneBounder bounder;
    private final Enumerator enumerator;
    private final Witness witness;
    private final Meter meter;
    private final Meter.Part planes;
    private final Meter.Part enumeration;
    private final double[] units;
    private final double[] blame;
    private final double constantObjective;

    PlaneNodeSolver(SearchScope scope, PlaneBounding bounding, Heuristics heuristics) {
        this.context = scope.context();
        this.incumbent = scope.incumbent();
        this.bounding = bounding;
        this.flat = bounding.flat();
        this.heuristics = heuristics;
        this.box = new NodeBox(flat);
        this.ranges = box.ranges();
        this.folder = new Folder(bounding.root());
        this.bounder = new PlaneBounder(bounding.root(), ranges, flat.hasObjective());
        this.enumerator = new Enumerator(ranges.size());
        this.witness = new Witness(flat, bounding.root(), box, scope.task().debugSolution());
        this.meter = context.meter();
        this.planes = meter.part(BuiltInTechnique.PLANES);
        this.enumeration = meter.part(BuiltInTechnique.ENUMERATION);
        this.units = bounding.root().newUnits();
        this.blame = new double[ranges.size()];
        this.constantObjective = flat.net().sum(flat.net().neurons()).constant();
    }

    @Override
    public Verdict solve(Node node, DoubleConsumer onBound) {
        context.checkLimits();
        planes.enter();
        try {
            Verdict verdict = box.moveTo(node) ? work(node) : Verdict.closed(POSITIVE_INFINITY);
            planes.achieved(verdict.children().isEmpty() ? 1 : 0);
            return verdict;
        } finally {
            planes.leave();
        }
    }

    private Verdict work(Node node) {
        FoldedNet parent = node.hint() instanceof Inherited inherited ? inherited.net() : bounding.root();
        witness.enter(parent);
        FoldedNet net = folder.fold(parent, ranges);
        meter.spend(0.02 + net.size() / WEIGHTS_PER_LP);
        boolean hasLevel = flat.hasObjective() || net.targets() == 1;
        if (!bounder.bound(net, ranges, hasLevel ? incumbent.useCutoff() : 0)) {
            witness.check(POSITIVE_INFINITY, planes);
            return Verdict.closed(POSITIVE_INFINITY);
        }
        double bound = Math.max(node.bound(), flat.hasObjective() ? bounder.level() : constantObjective);
        witness.check(bound, planes);
        if (bound < incumbent.cutoff()) {
            lookForPoints(net, node, bound);
        }
        if (bound >= incumbent.cutoff()) {
            return Verdict.closed(bound);
        }
        if (enumeration.isOn() && Enumerator.suits(net, ranges)) {
            return Verdict.closed(Math.max(bound, enumeration.measure(() -> enumerate(net))));
        }
        return split(net, node, bound);
    }

    private void lookForPoints(FoldedNet net, Node node, double bound) {
        for (int i = 0; i < ranges.size(); i++) {
            units[i] = ranges.isInteger(i) ? Math.rint(bounder.point()[i]) : bounder.point()[i];
        }
        net.forward(units);
        boolean promising = net.target(0, units) < incumbent.cutoff();
        for (int t = 1; t < bounding.root().targets() && promising; t++) {
            promising = net.target(t, units) <= net.error(t);
        }
        if (promising && incumbent.offerOnPredictors(flat.pointAt(units))) {
            heuristics.polish(flat.pointAt(units));
        }
        if (heuristics.hasBudget()) {
            heuristics.tryFrom(
                    Rounding.toPredictors(incumbent.model(), flat.pointAt(units))
                            .toArray(),
                    true,
                    box,
                    node.depth(),
                    bound);
        }
    }

    private double enumerate(FoldedNet net) {
        double bound = enumerator.run(net, ranges, new Enumerator.Visitor() {
            @Override
            public double cutoff() {
                return incumbent.cutoff();
            }

            @Override
            public void visit(double[] inputs) {
                // No LP has blurred a whole point, so the model's own check decides.
                incumbent.offer(Rounding.toPredictors(incumbent.model(), flat.pointAt(inputs)));
            }
        });
        enumeration.achieved(1);
        witness.check(bound, enumeration);
        return bound;
    }

    private Verdict split(FoldedNet net, Node node, double bound) {
        if (net.neurons() > 0 && (!bounding.splitsInputs() || net.neurons() <= FEW_NEURONS)) {
            int neuron = 0;
            for (int k = 1; k < net.neurons(); k++) {
                neuron = bounder.scores()[k] > bounder.scores()[neuron] ? k : neuron;
            }
            BoundChanges bounds = box.snapshot();
            boolean on = units[ranges.size() + 1 + neuron] > 0;
            return Verdict.split(
                    child(node, bound, bounds, net.split(neuron, on), null),
                    child(node, bound, bounds, net.split(neuron, !on), null));
        }
        folder.blameInputs(bounder.scores(), ranges, blame);
        int input = mostBlamed();
        double at = input < 0 ? 0 : 0.5 * (ranges.lower(input) + ranges.upper(input));
        if (input < 0) {
            input = fractionalInput();
            at = input < 0 ? 0 : bounder.point()[input];
        }
        if (input < 0) {
            return finishLeaf(net, node, bound);
        }
        Candidate candidate = new Candidate(new Split(box.column(input), at), false, blame[input]);
        BoundChanges bounds = box.snapshot();
        boolean up = bounder.point()[input] > at;
        boolean integer = ranges.isInteger(input);
        return Verdict.split(
                child(node, bound, bounds, net, Branch.of(candidate, up, integer)),
                child(node, bound, bounds, net, Branch.of(candidate, !up, integer)));
    }

    /** The planes are exact here, and their point has not closed the node. So it misses a row by round-off, which LPs can mend. */
    private Verdict finishLeaf(FoldedNet net, Node node, double bound) {
        heuristics.polish(
                Rounding.toPredictors(incumbent.model(), flat.pointAt(units)).toArray());
        if (bound < incumbent.cutoff() && net.neurons() > 0) {
            BoundChanges bounds = box.snapshot();
            return Verdict.split(
                    child(node, bound, bounds, net.split(0, true), null),
                    child(node, bound, bounds, net.split(0, false), null));
        }
        return Verdict.closed(bound);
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

    private int fractionalInput() {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.isInteger(i) && bounder.point()[i] != Math.rint(bounder.point()[i])) {
                return i;
            }
        }
        return -1;
    }

    private static Node child(Node parent, double bound, BoundChanges bounds, FoldedNet net, @Nullable Branch branch) {
        return new Node(bound, bound, parent.depth() + 1, bounds, new Inherited(net, net.bytes()), branch);
    }

    @Override
    public void close() {
        heuristics.close();
    }
}
