package org.hullbound.bnb.internal.blocks;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/**
 * Copies that are equal at a node, and so are priced once.
 *
 * @param block what they are
 * @param limits their bounds at the node
 * @param members the copies
 * @param proposals their known points, to which pricing adds
 * @param isComplete whether the proposals hold a best point for any prices
 */
record Cohort(Block block, Limits limits, List<Copy> members, List<Proposal> proposals, boolean isComplete) {
    int count() {
        return members.size();
    }

    /** There must be one. */
    Proposal best(Prices prices) {
        Proposal best = proposals.get(0);
        double least = POSITIVE_INFINITY;
        for (Proposal proposal : proposals) {
            double value = block.value(proposal, prices);
            if (value < least) {
                least = value;
                best = proposal;
            }
        }
        return best;
    }

    /** Of the best proposal, and infinite where there is none. */
    double value(Prices prices) {
        return proposals.isEmpty() ? POSITIVE_INFINITY : block.value(best(prices), prices);
    }

    /** What it would cost to give up the best proposal for the next. */
    double regret(Prices prices) {
        Proposal best = best(prices);
        return proposals.stream()
                        .filter(proposal -> !proposal.equals(best))
                        .mapToDouble(proposal -> block.value(proposal, prices))
                        .min()
                        .orElse(POSITIVE_INFINITY)
                - block.value(best, prices);
    }

    /** The part of it in one cell. */
    Cohort within(Limits cell) {
        return cell.equals(limits)
                ? this
                : new Cohort(
                        block,
                        cell,
                        members,
                        proposals.stream()
                                .filter(each -> block.isInside(each, cell))
                                .toList(),
                        isComplete);
    }

    boolean isNarrowed() {
        return !limits.equals(block.limits());
    }
}
