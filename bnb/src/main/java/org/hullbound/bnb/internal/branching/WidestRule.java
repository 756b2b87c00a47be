package org.hullbound.bnb.internal.branching;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Split;
import org.hullbound.api.encoder.Box;

/** The paper's rule: bisect the widest input of any surrogate, and of equals, the one whose value is nearest its middle. */
public final class WidestRule implements BranchingRule {
    /** Widths that differ by round-off alone are a tie. */
    private static final double TIE = 1e-12;

    @Override
    public String name() {
        return "widest";
    }

    @Override
    public String description() {
        return "Fractional integers first, then the midpoint of the widest input, as in the paper";
    }

    @Override
    public Split choose(BranchingNode node) {
        Candidate first = Collections.max(
                node.candidates(), Comparator.comparing(Candidate::fractional).thenComparingDouble(Candidate::error));
        Box box = node.box();
        int[] inputs = node.sites().stream()
                .flatMapToInt(site -> Arrays.stream(site.inputs()))
                .filter(column ->
                        box.width(column) > 1e-9 * Math.abs(box.middle(column)) && Double.isFinite(box.width(column)))
                .toArray();
        if (first.fractional() || inputs.length == 0) {
            return first.split();
        }
        double widest = Arrays.stream(inputs).mapToDouble(box::width).max().orElseThrow();
        int chosen = Arrays.stream(inputs)
                .filter(column -> box.width(column) >= (1 - TIE) * widest)
                .boxed()
                .min(Comparator.comparingDouble(column -> Math.abs(node.value(column) - box.middle(column))))
                .orElseThrow();
        return new Split(chosen, box.middle(chosen));
    }
}
