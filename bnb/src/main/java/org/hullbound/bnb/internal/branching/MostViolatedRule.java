package org.hullbound.bnb.internal.branching;

import java.util.Collections;
import java.util.Comparator;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;

/** The most fractional integer, and with none left, the column with the highest branching score. */
public final class MostViolatedRule implements BranchingRule {
    @Override
    public String name() {
        return "most-violated";
    }

    @Override
    public String description() {
        return "Fractional integers first, then the input or neuron with the most error";
    }

    @Override
    public Split choose(BranchingNode node) {
        return Collections.max(
                        node.candidates(),
                        Comparator.comparing(Candidate::fractional).thenComparingDouble(Candidate::error))
                .split();
    }
}
