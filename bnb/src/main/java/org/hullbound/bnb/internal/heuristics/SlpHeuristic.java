package org.hullbound.bnb.internal.heuristics;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;

/** Polishes the relaxation's point by {@link SequentialLp}, wherever its integers are whole. */
public final class SlpHeuristic implements Heuristic {
    static final String NAME = "slp";
    static final double SHARE = 0.1;

    /** With predictors this large, the root's LP can take longer than a user waits. These LPs have no columns for them. */
    private static final int LARGE = 1_000;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Sequential linear programming: follows the predictors' tangents, with the integers fixed";
    }

    @Override
    public double share() {
        return SHARE;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        long size = model.surrogates().stream()
                .mapToLong(surrogate -> surrogate.predictor().size())
                .sum();
        return Optional.of(new PointFinder() {
            @Override
            public void search(HeuristicNode node) {
                if (node.isIntegral()) {
                    node.polish(node.point());
                }
            }

            @Override
            public void searchBeforeRoot(HeuristicNode node) {
                if (size >= LARGE) {
                    node.polish(node.point());
                }
            }
        });
    }
}
