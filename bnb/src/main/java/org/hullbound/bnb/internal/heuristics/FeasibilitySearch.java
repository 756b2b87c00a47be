package org.hullbound.bnb.internal.heuristics;

import java.util.Optional;
import java.util.Random;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Surrogate;

/** Dives from one random point after another, until there is a solution. Now and then the backend rounds instead. */
public final class FeasibilitySearch implements Heuristic {
    /** The tree's own dive takes an LP for each integer, on a far larger LP, and cannot wait for the root. */
    private static final int MANY_INTEGERS = 100;

    /** With more, LPs of the whole model are too slow to be tried unasked. */
    private static final int MAX_SURROGATES = 200;

    private static final int TRIES_BEFORE_ROOT = 30;
    private static final int TRIES_FOR_EACH_MIP = 10;
    private static final int NODES = 200;

    @Override
    public String name() {
        return "feasibility-search";
    }

    @Override
    public String description() {
        return "Until there is a solution: drives the predictors' errors down from random points, and rounds on the way";
    }

    @Override
    public double delay() {
        return 500;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        return model.surrogates().isEmpty() ? Optional.empty() : Optional.of(new Finder(model, box));
    }

    private static final class Finder implements PointFinder {
        private final Model model;
        private final Box box;
        private final Random random = new Random(1);
        private long tries;
        private long calls;

        Finder(Model model, Box box) {
            this.model = model;
            this.box = box;
        }

        @Override
        public void searchBeforeRoot(HeuristicNode node) {
            if (model.variables().stream().filter(model::isInteger).count() >= MANY_INTEGERS
                    && model.surrogates().size() <= MAX_SURROGATES) {
                while (node.incumbent().isEmpty() && tries < TRIES_BEFORE_ROOT) {
                    tryOnce(node);
                }
            }
        }

        @Override
        public void search(HeuristicNode node) {
            calls++;
            // Tries grow rarer, since there may be no solution, and then only the tree can tell.
            while (node.incumbent().isEmpty() && tries * tries < 400 * calls && node.hasBudget()) {
                tryOnce(node);
            }
        }

        private void tryOnce(HeuristicNode node) {
            double[] point = node.point();
            if (tries++ > 0) {
                for (Surrogate surrogate : model.surrogates()) {
                    surrogate.inputs().forEach(input -> Shaking.draw(point, input.index(), box, 1, random));
                }
            }
            if (tries % TRIES_FOR_EACH_MIP == 0) {
                node.searchOnTangents(point, box, NODES);
            } else {
                node.dive(point, box);
            }
        }
    }
}
