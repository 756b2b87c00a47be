package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.heuristics.Finders;
import org.hullbound.bnb.internal.heuristics.Heuristics;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.search.SearchScope;

/** Looks for solutions near the mixes of one search. */
final class BlockHeuristics implements AutoCloseable {
    /** Without integers, a few nodes often close the gap in less time than a MIP takes. */
    private static final long FIRST_MIP_WITHOUT_INTEGERS = 64;

    private static final int EARLY_MIPS = 6;

    /** At the root, the MIP runs again once new proposals have gained this part of the gap. */
    private static final double NEWS = 0.05;

    private final SearchScope scope;
    private final Incumbent incumbent;
    private final Repair repair;
    private final Heuristics plugins;
    private final Meter.Part mip;
    private final boolean hasIntegers;
    private long nextMip;
    private long mixesWithoutPoint;
    private double estimateAtLastMip = POSITIVE_INFINITY;

    BlockHeuristics(SearchScope scope, Decomposition decomposition, List<Heuristic> heuristics) {
        this.scope = scope;
        this.incumbent = scope.incumbent();
        this.repair = new Repair(scope, decomposition);
        this.plugins = Finders.start(scope, heuristics, decomposition.derived()).forThisThread();
        this.mip = scope.context().meter().part(BuiltInTechnique.MASTER_MIP);
        this.hasIntegers = decomposition.program().integers().length > 0;
        this.nextMip = hasIntegers ? 0 : FIRST_MIP_WITHOUT_INTEGERS;
    }

    /** For each mix on the way. */
    void tryCheaply(Allotment allotment) {
        repair.tryFrom(allotment, false);
        // While proposals are few, the MIP costs next to nothing.
        if (incumbent.solution().isEmpty() && allotment.meetsRows() && ++mixesWithoutPoint <= EARLY_MIPS) {
            tryMip(allotment, false);
        }
    }

    /** For a mix that local pricing no longer improves. Returns whether the incumbent has. */
    boolean tryThoroughly(Allotment allotment, int depth, long nodes, double bound) {
        Lagrangian node = allotment.node();
        double before = incumbent.objective();
        if (depth == 0 || Long.bitCount(nodes) == 1) {
            repair.tryFrom(allotment, true);
        }
        if (plugins.hasBudget()) {
            plugins.tryFrom(allotment.point(), allotment.isIntegral(), node.box(), depth, bound);
        }
        double estimate = node.estimate(allotment.mix().prices());
        boolean hasNews = depth == 0
                && estimateAtLastMip - estimate > NEWS * Math.min(Math.abs(estimate), incumbent.objective() - estimate);
        if (nodes >= nextMip || (hasNews && (hasIntegers || incumbent.solution().isEmpty()))) {
            estimateAtLastMip = estimate;
            nextMip = 4 * nodes + 16;
            if (!(hasIntegers && tryMip(allotment, true))) {
                tryMip(allotment, false);
            }
        }
        return incumbent.objective() < before;
    }

    @Override
    public void close() {
        plugins.close();
    }

    private boolean tryMip(Allotment allotment, boolean blends) {
        Lagrangian node = allotment.node();
        double before = incumbent.objective();
        double room = incumbent.cutoff() - node.estimate(allotment.mix().prices());
        if (room > 0
                && mip.isOn()
                && scope.context().backend().abilities().contains(Ability.MIP)
                && !node.decomposition().coupling().isEmpty()) {
            mip.measure(() -> new MasterMip(node, allotment.mix(), room, blends)
                            .solve(scope.context(), scope.task().gap() / 2))
                    .ifPresent(mix -> repair.tryFrom(new Allotment(node, mix), true));
        }
        boolean improved = incumbent.objective() < before;
        mip.achieved(improved ? 1 : 0);
        return improved;
    }
}
