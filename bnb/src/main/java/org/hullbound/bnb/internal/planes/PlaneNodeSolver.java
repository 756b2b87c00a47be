package org.hullbound.bnb.internal.planes;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleConsumer;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.heuristics.Heuristics;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.incumbent.Rounding;
import org.hullbound.bnb.internal.program.FlatModel;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Verdict;
import org.hullbound.embedding.internal.fold.Enumerator;
import org.hullbound.embedding.internal.fold.FoldedNet;
import org.hullbound.embedding.internal.fold.Folder;
import org.hullbound.embedding.internal.fold.InputRanges;
import org.hullbound.embedding.internal.fold.PlaneBounder;

/** One thread of the search with no LPs. At each node it folds the network, bounds it by planes, tries a point, and splits. */
final class PlaneNodeSolver implements NodeSolver {
    /** A node counts as one small LP for each so many weights. That is too few, as nodes find most points themselves. */
    private static final double WEIGHTS_PER_LP = 8_000;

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
    private final PlaneBrancher brancher;
    private final double constantObjective;

    /** A small search of a plain box finds its points itself, in less time than the heuristics' LPs take. */
    private final boolean wantsHelp;

    PlaneNodeSolver(SearchScope scope, PlaneBounding bounding, Heuristics heuristics) {
        this.context = scope.context();
        this.incumbent = scope.incumbent();
        this.bounding = bounding;
        this.flat = bounding.flat();
        this.heuristics = heuristics;
        this.box = new NodeBox(flat);
        this.ranges = box.ranges();
        this.folder = new Folder(bounding.root(), context::checkLimits);
        this.bounder = new PlaneBounder(bounding.root(), ranges, flat.hasObjective());
        this.enumerator = new Enumerator(ranges.size(), context::checkLimits);
        this.witness = new Witness(flat, bounding.root(), box, scope.task().debugSolution());
        this.meter = context.meter();
        this.planes = meter.part(BuiltInTechnique.PLANES);
        this.enumeration = meter.part(BuiltInTechnique.ENUMERATION);
        this.units = bounding.root().newUnits();
        this.brancher = new PlaneBrancher(box, folder, bounder);
        this.wantsHelp =
                !scope.task().nested() || !scope.task().model().constraints().isEmpty();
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
        FoldedNet parent = node.hint() instanceof PlaneBrancher.Inherited inherited ? inherited.net() : bounding.root();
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
        return brancher.split(net, node.depth(), bound).orElseGet(() -> finishLeaf(bound));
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
        if (promising && incumbent.offerOnPredictors(flat.pointAt(units)) && wantsHelp) {
            heuristics.polish(flat.pointAt(units));
        }
        if (wantsHelp && heuristics.hasBudget()) {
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

    /** The planes are exact here, and their point has not closed the node. So it misses a row by round-off, which LPs can mend. */
    private Verdict finishLeaf(double bound) {
        heuristics.polish(
                Rounding.toPredictors(incumbent.model(), flat.pointAt(units)).toArray());
        return Verdict.closed(bound);
    }

    @Override
    public void close() {
        heuristics.close();
    }
}
