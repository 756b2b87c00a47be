package org.hullbound.bnb.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.tree.Node;

/**
 * A question for the search. Plain data. Objectives are in the sense of minimising.
 *
 * @param model what every point is checked against
 * @param bounding how its nodes are bounded
 * @param open the parts of the space to search
 * @param start a solution that is known already
 * @param cutoff only points below this are wanted
 * @param gap the relative gap at which a node is closed
 * @param nodeLimit the budget
 * @param debugSolution a solution that nothing may wrongly exclude
 * @param nested whether a technique of another search asks
 */
public record Task(
        Model model,
        Bounding bounding,
        List<Node> open,
        Optional<Solution> start,
        double cutoff,
        double gap,
        long nodeLimit,
        Optional<Solution> debugSolution,
        boolean nested) {
    public Task {
        open = List.copyOf(open);
    }

    /** The whole problem, with no limits. */
    public static Task of(Model model, Bounding bounding, double gap) {
        return new Task(
                model,
                bounding,
                List.of(Node.ROOT),
                Optional.empty(),
                POSITIVE_INFINITY,
                gap,
                Long.MAX_VALUE,
                Optional.empty(),
                false);
    }

    public Task from(List<Node> nodes) {
        return new Task(model, bounding, nodes, start, cutoff, gap, nodeLimit, debugSolution, nested);
    }

    public Task withStart(Optional<Solution> solution) {
        return new Task(model, bounding, open, solution, cutoff, gap, nodeLimit, debugSolution, nested);
    }

    public Task withCutoff(double limit) {
        return new Task(model, bounding, open, start, limit, gap, nodeLimit, debugSolution, nested);
    }

    public Task withNodeLimit(long limit) {
        return new Task(model, bounding, open, start, cutoff, gap, limit, debugSolution, nested);
    }

    public Task withDebugSolution(Optional<Solution> solution) {
        return new Task(model, bounding, open, start, cutoff, gap, nodeLimit, solution, nested);
    }

    public Task asNested() {
        return new Task(model, bounding, open, start, cutoff, gap, nodeLimit, debugSolution, true);
    }
}
