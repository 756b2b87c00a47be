package org.hullbound.bnb.internal.heuristics;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Polishes the incumbent's {@link Neighbours}, one after another. */
public final class NeighbourHeuristic implements Heuristic {
    @Override
    public String name() {
        return "neighbours";
    }

    @Override
    public String description() {
        return "Local search over the points one or two integer steps from the incumbent";
    }

    @Override
    public double share() {
        return 0.2;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        if (model.variables().stream().noneMatch(model::isInteger)) {
            return Optional.empty();
        }
        Neighbours neighbours = new Neighbours(LinearProgram.of(model, box));
        return Optional.of(node -> {
            do {
                Optional<double[]> next = node.incumbent().flatMap(neighbours::next);
                node.spend(neighbours.takeWork());
                if (next.isEmpty()) {
                    return;
                }
                node.polish(next.get());
            } while (node.hasBudget());
        });
    }
}
