package org.hullbound.bnb.internal.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search, after Shaw: frees the integers of a few {@link Cells}, and lets the backend's MIP solver
 * set them by the predictors' tangents at the incumbent.
 */
public final class MipNeighbourhoods implements Heuristic {
    /** Fewer are searched faster by single steps. */
    private static final int MIN_INTEGERS = 50;

    private static final int NODES = 100;

    /** So many failures widen the neighbourhood by half. */
    private static final int PATIENCE = 6;

    @Override
    public String name() {
        return "mip-neighbourhoods";
    }

    @Override
    public String description() {
        return "Frees the integers near a few inputs, and hands them to the backend's MIP solver with the predictors' tangents";
    }

    @Override
    public double share() {
        return 0.1;
    }

    @Override
    public double delay() {
        return 10_000;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        long integers = model.variables().stream().filter(model::isInteger).count();
        return integers < MIN_INTEGERS || model.surrogates().isEmpty()
                ? Optional.empty()
                : Optional.of(new Finder(model, box));
    }

    private static final class Finder implements PointFinder {
        private final Model model;
        private final Box box;
        private final Random random = new Random(3);
        private @Nullable Cells cells;
        private int size = 2;
        private int failures;

        Finder(Model model, Box box) {
            this.model = model;
            this.box = box;
        }

        @Override
        public void search(HeuristicNode node) {
            if (cells == null) {
                cells = new Cells(model, box);
            }
            while (cells.count() > 0 && node.incumbent().isPresent() && node.hasBudget()) {
                double[] point = node.incumbent().orElseThrow().toArray();
                List<Integer> inputs = cells.choose(size, random.nextBoolean(), point, random);
                node.spend(1 + point.length / 200.0);
                if (node.searchOnTangents(point, cells.around(point, inputs), NODES)) {
                    failures = 0;
                } else if (++failures == PATIENCE) {
                    failures = 0;
                    size = 4 * size > cells.count() ? 2 : size + size / 2;
                }
            }
        }
    }
}
