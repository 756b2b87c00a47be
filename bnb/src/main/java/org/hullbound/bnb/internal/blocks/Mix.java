package org.hullbound.bnb.internal.blocks;

import java.util.List;

/**
 * A solution of the master problem.
 *
 * @param prices its multipliers
 * @param portions for each cohort, how many of its members take each proposal
 * @param loose the value of each loose column
 */
record Mix(Prices prices, List<List<Portion>> portions, List<Double> loose) {
    /** The count need not be whole. */
    record Portion(Proposal proposal, double count) {}
}
