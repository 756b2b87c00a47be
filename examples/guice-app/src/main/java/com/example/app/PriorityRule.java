package com.example.app;

import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import java.util.Collections;
import java.util.Comparator;
import org.hullbound.api.branching.Split;

import jakarta.inject.Inject;

/** Splits the load of the most important boiler that is still off its curve. */
final class PriorityRule implements BranchingRule {
    private final Priorities priorities;

    @Inject
    PriorityRule(Priorities priorities) {
        this.priorities = priorities;
    }

    @Override
    public String name() {
        return "priority";
    }

    @Override
    public String description() {
        return "Splits boilers in the order " + priorities.boilers();
    }

    @Override
    public Split choose(BranchingNode node) {
        return Collections.min(node.candidates(), Comparator.comparingInt(candidate -> rank(node, candidate)))
                .split();
    }

    private int rank(BranchingNode node, Candidate candidate) {
        return node.sites().stream()
                .filter(site -> site.input(0) == candidate.split().column())
                .mapToInt(site -> priorities.boilers().indexOf(site.name()))
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
