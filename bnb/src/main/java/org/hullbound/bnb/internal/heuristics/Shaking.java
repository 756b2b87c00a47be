package org.hullbound.bnb.internal.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Variable neighbourhood search, after Mladenović and Hansen: moves a few of the incumbent's inputs at random, frees the
 * integers near them, and dives from there.
 */
public final class Shaking implements Heuristic {
    private static final int MAX_SURROGATES = 3;

    @Override
    public String name() {
        return "shaking";
    }

    @Override
    public String description() {
        return "Moves the inputs of a few surrogates at random, frees the integers near them, and dives from there";
    }

    @Override
    public double delay() {
        return 3_000;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        return model.surrogates().isEmpty() ? Optional.empty() : Optional.of(new Finder(model, box));
    }

    /** Moves a column towards a random place in the box, by this share of the way. */
    static void draw(double[] point, int column, Box box, double strength, Random random) {
        if (Double.isFinite(box.width(column))) {
            point[column] += strength * (box.lower(column) + random.nextDouble() * box.width(column) - point[column]);
        }
    }

    private static final class Finder implements PointFinder {
        private final Model model;
        private final Box box;
        private final Random random = new Random(2);
        private @Nullable Cells cells;

        Finder(Model model, Box box) {
            this.model = model;
            this.box = box;
        }

        @Override
        public void search(HeuristicNode node) {
            while (node.incumbent().isPresent() && node.hasBudget()) {
                if (cells == null) {
                    cells = new Cells(model, box);
                }
                double[] point = node.incumbent().orElseThrow().toArray();
                List<Integer> inputs = cells.count() > 0 && random.nextInt(4) > 0
                        ? cells.choose(size(cells.count()), random.nextInt(4) > 0, point, random)
                        : ofSomeSurrogates();
                Box neighbourhood = cells.around(point, inputs);
                double strength = Math.scalb(1.0, -random.nextInt(3));
                inputs.forEach(input -> draw(point, input, box, strength, random));
                node.spend(1 + point.length / 200.0);
                node.dive(point, neighbourhood);
            }
        }

        /** From 2 to all, with each doubling as likely as the next. */
        private int size(int count) {
            return (int) Math.ceil(2 * Math.pow(count / 2.0, random.nextDouble()));
        }

        private List<Integer> ofSomeSurrogates() {
            return random.ints(
                            1 + random.nextInt(MAX_SURROGATES),
                            0,
                            model.surrogates().size())
                    .mapToObj(model.surrogates()::get)
                    .flatMap(surrogate -> surrogate.inputs().stream())
                    .map(Variable::index)
                    .distinct()
                    .toList();
        }
    }
}
