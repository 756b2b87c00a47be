package org.hullbound.api.heuristic;

import java.util.Optional;
import org.hullbound.api.Plugin;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;

/**
 * Looks for good points during a search. Found by {@link java.util.ServiceLoader}; every one that is installed runs,
 * unless it is switched off by name. What it proposes is checked like any point, so it cannot make an answer wrong.
 */
public interface Heuristic extends Plugin {
    /**
     * Begins work on one search, or declines a model that it has no use for.
     *
     * @param box bounds on the model's variables, by {@link Variable#index()}, that hold in every solution
     */
    Optional<PointFinder> start(Model model, Box box);

    /** The share of the search's work that it may spend. It gets more while there is no solution, and less as successes recede. */
    default double share() {
        return 0.05;
    }

    /**
     * How much work the search does before it first shows this a node, in the units of {@link HeuristicNode#spend}. A
     * costly heuristic waits, so that it does not slow down a problem that is easy.
     */
    default double delay() {
        return 0;
    }
}
