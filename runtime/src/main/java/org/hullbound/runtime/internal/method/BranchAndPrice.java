package org.hullbound.runtime.internal.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.bnb.internal.blocks.BlockBounding;
import org.hullbound.bnb.internal.blocks.Decomposition;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.heuristics.SlpHeuristic;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.search.Bounding;

/**
 * The search on a model that falls into blocks.
 *
 * @param setup the solve
 * @param decomposition the blocks
 */
record BranchAndPrice(Setup setup, Decomposition decomposition) implements Approach {
    @Override
    public Method method() {
        return Method.BRANCH_AND_CUT;
    }

    @Override
    public String explanation() {
        return decomposition.describe();
    }

    @Override
    public Outcome solve(Scoreboard board) {
        Bounding bounding = new BlockBounding(
                decomposition,
                this::waysToBound,
                heuristics(false),
                new Crew(setup.options().threads()));
        return board.outcome(board.search(bounding, setup.context().verifiesLps()));
    }

    private List<Supplier<Bounding>> waysToBound(Model block, Optional<Solution> debugSolution) {
        SolveOptions options = setup.options()
                .withStart(Map.of())
                .withDebugSolution(debugSolution.map(Solution::toMap).orElse(Map.of()));
        Setup inner = new Setup(block, options, setup.catalog().withHeuristics(heuristics(true)), setup.context());
        Survey survey = inner.survey(false);
        return survey.infeasible() ? List.of() : new Router(inner, survey).waysToBound();
    }

    /** Our own heuristics work inside the blocks. A user's know the user's model, and so are shown that. */
    private List<Heuristic> heuristics(boolean builtIn) {
        return setup.catalog().heuristics().stream()
                .filter(heuristic ->
                        heuristic.getClass().getPackageName().equals(SlpHeuristic.class.getPackageName()) == builtIn)
                .toList();
    }
}
