package com.example.plugin;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A convex function is largest at an end of its range, so this moves each input to its nearer bound. */
public final class NearestEndHeuristic implements Heuristic {
    private static final Logger LOG = LoggerFactory.getLogger(NearestEndHeuristic.class);

    @Override
    public String name() {
        return "nearest-end";
    }

    @Override
    public String description() {
        return "Moves each input of a surrogate to its nearer bound";
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        int[] inputs = model.surrogates().stream()
                .flatMap(surrogate -> surrogate.inputs().stream())
                .mapToInt(Variable::index)
                .filter(column -> Double.isFinite(box.width(column)))
                .toArray();
        return inputs.length == 0 ? Optional.empty() : Optional.of(node -> search(node, inputs));
    }

    private static void search(HeuristicNode node, int[] inputs) {
        Box box = node.box();
        double[] point = node.point();
        for (int column : inputs) {
            point[column] = point[column] < box.middle(column) ? box.lower(column) : box.upper(column);
        }
        // The point may now break a row. Polishing mends that.
        boolean better = node.polish(point);
        LOG.debug("nearest-end tried a point at depth {}: {}", node.depth(), better ? "better" : "no better");
    }
}
