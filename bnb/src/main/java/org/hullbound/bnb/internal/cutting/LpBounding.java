package org.hullbound.bnb.internal.cutting;

import java.util.List;
import java.util.function.Supplier;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.bnb.internal.branching.PseudoCosts;
import org.hullbound.bnb.internal.heuristics.Finders;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.relaxation.CutPool;
import org.hullbound.bnb.internal.relaxation.Relaxation;
import org.hullbound.bnb.internal.search.Bounding;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.tree.NodeSolver;

/**
 * Branch-and-cut: one tree over integers, inputs and neurons, on LPs that are changed in place.
 *
 * @param plan the program and each surrogate's encoders
 * @param rule where to split
 * @param heuristics where to look for points
 */
public record LpBounding(Plan plan, BranchingRule rule, List<Heuristic> heuristics) implements Bounding {
    @Override
    public Supplier<NodeSolver> start(SearchScope scope) {
        Finders finders = Finders.start(scope, heuristics, plan.program());
        PseudoCosts history = new PseudoCosts();
        ObbtPayoff payoff = new ObbtPayoff();
        CutPool pool = new CutPool();
        Supplier<Relaxation> relaxations = () ->
                new Relaxation(scope, plan.encode(scope.context(), scope.task().debugSolution()), pool);
        return () -> new CuttingNodeSolver(scope, relaxations, rule, history, payoff, finders.forThisThread());
    }
}
