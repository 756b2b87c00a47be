package org.hullbound.bnb.internal.branching;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Gain;
import org.hullbound.api.branching.Split;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.relaxation.Violations;
import org.hullbound.bnb.internal.tree.Branch;
import org.hullbound.bnb.internal.tree.Node;
import org.hullbound.bnb.internal.tree.Verdict;

/** Shows nodes to a branching rule, checks its answers, and makes the children. For one thread. */
public final class Brancher {
    /** Solves one side of a split on trial, and returns its bound. */
    @FunctionalInterface
    public interface Trial {
        double bound(Branch branch);
    }

    private final BranchingRule rule;
    private final PseudoCosts history;
    private final Incumbent incumbent;
    private final Trial trial;
    private final EncodedProgram encoded;

    public Brancher(EncodedProgram encoded, BranchingRule rule, PseudoCosts history, Incumbent incumbent, Trial trial) {
        this.rule = rule;
        this.history = history;
        this.incumbent = incumbent;
        this.trial = trial;
        this.encoded = encoded;
    }

    /** Splits a solved node, given as a child of itself: with its final bound, bounds and warm start. */
    public Verdict split(Node node, Box box, SplitCandidates splits, List<Candidate> candidates) {
        LinearProgram program = encoded.linear();
        View view = new View(node, box, splits.violations(), List.copyOf(candidates));
        Split split = rule.choose(view);
        int column = split.column();
        if (column < 0 || column >= program.columns() || !splits.canSplit(column, split.at())) {
            throw new InvalidInputException(
                    "Branching rule '" + rule.name() + "' chose " + split + ", which does not divide the node.",
                    "A rule must split a column strictly inside its bounds. Mend it, or choose another rule.");
        }
        Candidate chosen = candidates.stream()
                .filter(each -> each.split().equals(split))
                .findFirst()
                .orElse(new Candidate(split, false, 0));
        Gain proved = view.measured.getOrDefault(chosen, new Gain(0, 0));
        Node down = child(node, Branch.of(chosen, false, program.isInteger(column)), proved.down());
        Node up = child(node, Branch.of(chosen, true, program.isInteger(column)), proved.up());
        double value = view.value(column);
        boolean upFirst = proved.up() != proved.down()
                ? proved.up() < proved.down()
                : value > (program.isInteger(column) ? Math.floor(split.at()) + 0.5 : split.at());
        return upFirst ? Verdict.split(up, down) : Verdict.split(down, up);
    }

    /** Splits a node without asking the rule, for when there is no LP point to show it. */
    public static Verdict bisect(Node node, int column, double at, boolean integer) {
        Candidate blind = new Candidate(new Split(column, at), false, 0);
        return Verdict.split(
                child(node, Branch.of(blind, false, integer), 0), child(node, Branch.of(blind, true, integer), 0));
    }

    /** Records what a branch gained, once its node has been solved. */
    public void learn(Branch branch, double parentBound, double bound) {
        history.record(pooled(branch.candidate()), branch.up(), Math.min(bound, incumbent.cutoff()) - parentBound);
    }

    /**
     * The neurons of one surrogate share a history. Their scores rank them better than what each has gained elsewhere in the
     * tree, and only the worth of a unit of score is left to be learnt.
     */
    private Candidate pooled(Candidate candidate) {
        Split split = candidate.split();
        return candidate.fractional()
                ? candidate
                : new Candidate(new Split(encoded.firstSibling(split.column()), split.at()), false, candidate.error());
    }

    private static Node child(Node node, Branch branch, double gain) {
        return new Node(
                gain == POSITIVE_INFINITY ? gain : node.bound() + gain,
                node.bound(),
                node.depth() + 1,
                node.bounds(),
                node.hint(),
                branch);
    }

    private final class View implements BranchingNode {
        private final Node node;

        private final Box box;
        private final Violations violations;
        private final List<Candidate> candidates;
        private final Map<Candidate, Gain> measured = new HashMap<>();

        View(Node node, Box box, Violations violations, List<Candidate> candidates) {
            this.node = node;

            this.box = box;
            this.violations = violations;
            this.candidates = candidates;
        }

        @Override
        public Box box() {
            return box;
        }

        @Override
        public double value(int column) {
            return violations.point()[column];
        }

        @Override
        public boolean isInteger(int column) {
            return encoded.isInteger(column);
        }

        @Override
        public int depth() {
            return node.depth();
        }

        @Override
        public List<Site> sites() {
            return encoded.sites();
        }

        @Override
        public double violation(int site) {
            return violations.error(site);
        }

        @Override
        public List<Candidate> candidates() {
            return candidates;
        }

        @Override
        public int observations(Candidate candidate) {
            return history.observations(pooled(candidate));
        }

        @Override
        public Gain estimate(Candidate candidate) {
            return history.estimate(pooled(candidate));
        }

        @Override
        public Gain measure(Candidate candidate) {
            return measured.computeIfAbsent(
                    candidate, unused -> new Gain(measure(candidate, false), measure(candidate, true)));
        }

        private double measure(Candidate candidate, boolean up) {
            Branch branch = Branch.of(candidate, up, isInteger(candidate.split().column()));
            double bound = trial.bound(branch);
            learn(branch, node.bound(), bound);
            if (bound >= incumbent.cutoff() && bound >= incumbent.useCutoff()) {
                return POSITIVE_INFINITY;
            }
            return bound > node.bound() && Double.isFinite(node.bound()) ? bound - node.bound() : 0;
        }
    }
}
