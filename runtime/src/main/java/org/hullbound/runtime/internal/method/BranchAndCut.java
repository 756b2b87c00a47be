package org.hullbound.runtime.internal.method;

import org.hullbound.api.solve.Method;
import org.hullbound.bnb.internal.search.Bounding;

/**
 * Method {@code branch-and-cut}: our own search.
 *
 * @param bounding how it bounds its nodes
 * @param isVerified whether our own checks carry those bounds
 * @param explanation why so
 */
record BranchAndCut(Bounding bounding, boolean isVerified, String explanation) implements Approach {
    @Override
    public Method method() {
        return Method.BRANCH_AND_CUT;
    }

    @Override
    public Outcome solve(Scoreboard board) {
        return board.outcome(board.search(bounding, isVerified));
    }
}
