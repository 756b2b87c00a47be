package org.hullbound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.List;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Gain;
import org.hullbound.api.branching.Split;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005) over integers, and once those are whole, over inputs and neurons. Candidates are
 * ranked by what their columns gained before, and those with little history are tried out first.
 */
public final class ReliabilityRule implements BranchingRule {
    /** After this many observations, a column is no longer tried out. */
    private static final int RELIABLE = 2;

    private static final int MAX_TRIALS = 8;

    @Override
    public String name() {
        return "reliability";
    }

    @Override
    public String description() {
        return "The split with the best expected gain, measured until its history can be relied on";
    }

    @Override
    public Split choose(BranchingNode node) {
        boolean integersFirst = node.candidates().stream().anyMatch(Candidate::fractional);
        List<Ranked> ranked = node.candidates().stream()
                .filter(candidate -> !integersFirst || candidate.fractional())
                .map(candidate -> new Ranked(candidate, score(candidate, node.estimate(candidate))))
                .sorted(Comparator.comparingDouble(Ranked::score)
                        .thenComparingDouble(each -> each.candidate().error())
                        .reversed())
                .toList();
        Ranked best = new Ranked(ranked.get(0).candidate(), -1);
        int trials = 0;
        for (Ranked next : ranked) {
            boolean unreliable = node.observations(next.candidate()) < RELIABLE && ranked.size() > 1;
            if (unreliable && trials++ >= MAX_TRIALS) {
                continue;
            }
            double score = unreliable ? score(next.candidate(), node.measure(next.candidate())) : next.score();
            best = score > best.score() ? new Ranked(next.candidate(), score) : best;
            if (score == POSITIVE_INFINITY) {
                break;
            }
        }
        return best.candidate().split();
    }

    /** The product favours splits that gain on both sides. Where the bound does not move, the error decides. */
    private static double score(Candidate candidate, Gain gain) {
        double floor = 1e-3 * Math.max(gain.down(), gain.up()) + 1e-9 * candidate.error();
        return (gain.down() + floor) * (gain.up() + floor);
    }

    private record Ranked(Candidate candidate, double score) {}
}
