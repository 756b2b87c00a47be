package org.hullbound.api.heuristic;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Variable;
import org.hullbound.api.solve.Solution;

/**
 * What a {@link PointFinder} sees of a node, and can ask of the search. Valid during the call only. Points and boxes
 * are over the model's variables, by {@link Variable#index()}.
 */
public interface HeuristicNode {
    /** The node's bounds. Points that are proposed may lie outside them. */
    Box box();

    /** A copy of the point at which the node's relaxation is best. */
    double[] point();

    /** Whether that point's integers are whole. */
    boolean isIntegral();

    /** 0 at the root. */
    int depth();

    /** The best solution so far. */
    Optional<Solution> incumbent();

    /**
     * Offers a point. Its integers are rounded and its outputs computed, so only decisions need be right.
     *
     * @return whether it became the incumbent
     */
    boolean propose(double[] point);

    /** As {@link #propose}, after LPs have mended and improved the point with its integers fixed. It need not be feasible. */
    boolean polish(double[] point);

    /**
     * As {@link #polish}, for a point whose integers are still to be chosen. LPs follow the predictors' tangents with the
     * integers relaxed inside the neighbourhood, and round them on the way. The point may then leave the neighbourhood.
     */
    boolean dive(double[] point, Box neighbourhood);

    /**
     * Has the backend's MIP solver search the neighbourhood for at most so many nodes, with each predictor replaced by its
     * tangent at the point, and polishes what that finds. Where the backend solves no MIPs, this does nothing.
     *
     * @return whether it found a better incumbent
     */
    boolean searchOnTangents(double[] point, Box neighbourhood, long nodeLimit);

    /**
     * Runs the search itself on a part of the problem, for at most so many nodes. Inside such a search, this does nothing.
     *
     * @return whether it found a better incumbent
     */
    boolean searchWithin(Box neighbourhood, long nodeLimit);

    /** Whether the heuristic is still within its share of the work. */
    boolean hasBudget();

    /**
     * Charges work of the heuristic's own to its budget, in units of one small LP, about a tenth of a millisecond. Each
     * call of the finder costs one unit, and what it asks of this node is charged for it.
     */
    void spend(double work);
}
