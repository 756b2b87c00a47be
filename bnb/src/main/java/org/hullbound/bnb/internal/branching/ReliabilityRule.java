package org.hullbound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.List;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Gain;
import org.hullbound.api.branching.Split;
import org.hullbound.bnb.Tune;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005) over integers, inputs and neurons alike. Candidates are
 * ranked by what their columns gained before, and those with little history are tried out first.
 */
public final class ReliabilityRule implements BranchingRule {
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
        boolean integersFirst =
                Tune.b("intfirst", false) && node.candidates().stream().anyMatch(Candidate::fractional);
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
            boolean unreliable = node.observations(next.candidate()) < Tune.i("reliable", 2) && ranked.size() > 1;
            if (unreliable && trials++ >= Tune.i("trials", 8)) {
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
        double floor = Tune.d("floor", 1e-3) * Math.max(gain.down(), gain.up()) + 1e-9 * candidate.error();
        return (gain.down() + floor) * (gain.up() + floor) * (candidate.fractional() ? Tune.d("intweight", 1) : 1);
    }

    private record Ranked(Candidate candidate, double score) {}
}
