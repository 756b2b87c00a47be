package org.hullbound.bnb.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.Crew;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.incumbent.WholeObjective;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.NodeSolver;
import org.hullbound.bnb.internal.tree.Tree;
import org.hullbound.bnb.internal.tree.UnboundedRelaxationException;

/** Branch-and-bound. Its threads and its clock are the caller's, and it keeps nothing between calls. */
public final class Search {
    private Search() {}

    /** On the calling thread, unobserved, as a technique wants it. */
    public static Answer run(Task task, SolveContext context) {
        return run(task, context, Crew.ALONE, SearchObserver.NONE);
    }

    /** Where the context is stopped, the answer holds what was reached by then. */
    public static Answer run(Task task, SolveContext context, Crew crew, SearchObserver observer) {
        List<Solution> points = new ArrayList<>();
        double spared = task.debugSolution().map(DebugSolution::highestBound).orElse(NEGATIVE_INFINITY);
        WholeObjective whole = WholeObjective.of(task.model(), context);
        Incumbent incumbent = new Incumbent(task.model(), task.gap(), task.cutoff(), spared, whole, solution -> {
            if (!task.start().equals(Optional.of(solution))) {
                points.add(solution);
                observer.onPoint(solution);
            }
        });
        task.start().ifPresent(incumbent::offer);
        try {
            Supplier<NodeSolver> solvers = task.bounding().start(new SearchScope(task, context, incumbent, crew));
            Crew workers = task.bounding().hasOwnThreads() ? Crew.ALONE : crew;
            Tree tree = new Tree(
                    context, incumbent, task.bounding().frontier(), solvers, observer, workers, task.nodeLimit());
            List<Node> open = tree.search(task.open());
            List<Node> rounded = open.stream()
                    .map(node -> node.withBound(whole.roundUp(node.bound())))
                    .toList();
            return new Answer(points, tree.closedBound(), rounded, tree.nodes(), false);
        } catch (StoppedException e) {
            return new Answer(points, incumbent.overallBound(POSITIVE_INFINITY), task.open(), 0, false);
        } catch (UnboundedRelaxationException e) {
            return new Answer(points, NEGATIVE_INFINITY, task.open(), 1, true);
        }
    }
}
