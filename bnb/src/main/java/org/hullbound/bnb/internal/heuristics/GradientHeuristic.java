package org.hullbound.bnb.internal.heuristics;

import java.util.List;
import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.bnb.internal.incumbent.Rounding;
import org.hullbound.bnb.internal.program.FlatModel;

/** {@link ProjectedGradient} from many starts, for a model that is one network under a few rows. LPs then polish the best. */
public final class GradientHeuristic implements Heuristic {
    /** Rows are met only by a penalty, which finds its way among a few. */
    private static final int MAX_ROWS = 64;

    private static final int MAX_COLUMNS = 5_000;

    /** A smaller network is searched before a batch would end. */
    private static final int MIN_SIZE = 32;

    private static final int LARGE = 400;
    private static final int POLISHED = 2;

    @Override
    public String name() {
        return "gradient";
    }

    @Override
    public String description() {
        return "Projected gradient steps from many starts at once, and then the LP of the best activation patterns";
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        List<Site> sites = model.surrogates().stream().map(Site::of).toList();
        long equations = model.constraints().stream()
                .filter(each -> each.row().lower() == each.row().upper())
                .count();
        if (model.constraints().size() > MAX_ROWS
                || equations > 1
                || sizeOf(sites) < MIN_SIZE
                || model.variables().stream().anyMatch(model::isInteger)) {
            return Optional.empty();
        }
        return Optional.of(new Finder(model, box, sites));
    }

    private static long sizeOf(List<Site> sites) {
        return sites.stream().mapToLong(site -> site.predictor().size()).sum();
    }

    /** It waits for its first node, as many searches end without one. */
    private static final class Finder implements PointFinder {
        private final Model model;
        private final Box box;
        private final List<Site> sites;
        private boolean started;
        private Optional<ProjectedGradient> descent = Optional.empty();

        Finder(Model model, Box box, List<Site> sites) {
            this.model = model;
            this.box = box;
            this.sites = sites;
        }

        /** A large network's first LP can take longer than a user waits. */
        @Override
        public void searchBeforeRoot(HeuristicNode node) {
            if (sizeOf(sites) >= LARGE) {
                search(node);
            }
        }

        @Override
        public void search(HeuristicNode node) {
            if (!started) {
                started = true;
                descent = FlatModel.of(model, box, sites, MAX_COLUMNS, node::hasBudget)
                        .map(ProjectedGradient::new);
            }
            descent.ifPresent(steps -> steps.descend(POLISHED, node).forEach(point -> {
                node.propose(point);
                node.polish(Rounding.toPredictors(model, point).toArray());
            }));
        }
    }
}
