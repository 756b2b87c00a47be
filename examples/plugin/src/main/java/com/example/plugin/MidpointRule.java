package com.example.plugin;

import java.util.Collections;
import java.util.Comparator;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Halves the column with the largest error. */
public final class MidpointRule implements BranchingRule {
    private static final Logger LOG = LoggerFactory.getLogger(MidpointRule.class);

    @Override
    public String name() {
        return "midpoint";
    }

    @Override
    public String description() {
        return "Halves the column with the largest error";
    }

    @Override
    public Split choose(BranchingNode node) {
        Candidate worst = Collections.max(node.candidates(), Comparator.comparingDouble(Candidate::error));
        int column = worst.split().column();
        boolean halve = !worst.fractional() && Double.isFinite(node.box().width(column));
        Split split = halve ? new Split(column, node.box().middle(column)) : worst.split();
        LOG.debug("midpoint splits column {} at {}", column, split.at());
        return split;
    }
}
