package org.hullbound.embedding.internal.trees;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Variable;
import org.hullbound.api.predictor.TreeEnsemble;

/** Simulated annealing over the cells of tree ensembles. An LP then finds the best point of the best cell. */
public final class CellSearch implements Heuristic {
    @Override
    public String name() {
        return "annealing";
    }

    @Override
    public String description() {
        return "Local search over the cells of tree ensembles, one input at a time";
    }

    @Override
    public double share() {
        return 0.15;
    }

    @Override
    public Optional<PointFinder> start(Model model, Box box) {
        List<Site> sites = model.surrogates().stream().map(Site::of).toList();
        List<Site> ensembles = sites.stream()
                .filter(site -> site.predictor() instanceof TreeEnsemble
                        && Arrays.stream(site.inputs()).allMatch(column -> Double.isFinite(box.width(column))))
                .toList();
        if (ensembles.isEmpty()) {
            return Optional.empty();
        }
        Grid grid = new Grid(
                ensembles, box, column -> model.isInteger(model.variables().get(column)));
        SoftRows rows = new SoftRows(model, box);
        CellWalk walk = new CellWalk(ensembles, grid, rows);
        return walk.lines() == 0 ? Optional.empty() : Optional.of(new Annealing(model, sites, rows, walk));
    }

    private static final class Annealing implements PointFinder {
        private static final double STEPS_PER_UNIT_OF_WORK = 10_000;

        /** Temperatures, as shares of how much the objective varies along a line. */
        private static final double HOT = 0.2;

        private static final double WARM = 0.03;
        private static final double COLD = 0.01;

        /** The penalty rises by this factor after each sweep that ends in a violation, and else falls by it. */
        private static final double ADAPTATION = 1.3;

        private final SplittableRandom random = new SplittableRandom(1);
        private final int[] integers;
        private final List<Site> sites;
        private final SoftRows rows;
        private final CellWalk walk;

        Annealing(Model model, List<Site> sites, SoftRows rows, CellWalk walk) {
            this.integers = model.variables().stream()
                    .filter(model::isInteger)
                    .mapToInt(Variable::index)
                    .toArray();
            this.sites = sites;
            this.rows = rows;
            this.walk = walk;
        }

        /** The cost of the root's LPs grows with about the square of the leaves, and so may the effort before them. */
        @Override
        public void searchBeforeRoot(HeuristicNode node) {
            double thousands = Math.min(20, walk.leaves() / 1000.0 / sites.size());
            anneal(node, HOT, 10);
            for (int run = 0; run < (thousands - 1) / 8; run++) {
                anneal(node, HOT, (int) (20 * thousands));
            }
        }

        @Override
        public void search(HeuristicNode node) {
            anneal(node, WARM, Math.max(4, 200 / walk.lines()));
        }

        private void anneal(HeuristicNode node, double heat, int sweeps) {
            long before = walk.steps();
            double[] start = node.point();
            Arrays.stream(integers).forEach(column -> start[column] = Math.rint(start[column]));
            double[] costs = costsAt(start);
            double scale = scale(start, costs);
            double penalty = 3 * scale;
            double[] best = start;
            double leastViolation = POSITIVE_INFINITY;
            double leastObjective = POSITIVE_INFINITY;
            walk.start(start, costs);
            for (int sweep = 0; sweep <= sweeps; sweep++) {
                // This ends the search at a limit. The run itself is short.
                node.hasBudget();
                double temperature =
                        sweep == sweeps ? 0 : scale * heat * Math.pow(COLD / heat, (double) sweep / sweeps);
                for (int line = 0; line < walk.lines(); line++) {
                    walk.move(line, temperature, sweep == sweeps ? 100 * penalty : penalty, random);
                }
                rows.moveTo(walk.point());
                double violation = rows.violation();
                if (violation < leastViolation || (violation == 0 && walk.objective() < leastObjective)) {
                    leastViolation = violation;
                    leastObjective = walk.objective();
                    best = walk.point().clone();
                }
                penalty = Math.max(
                        1e-3 * scale,
                        Math.min(1e6 * scale, violation > 0 ? penalty * ADAPTATION : penalty / ADAPTATION));
            }
            node.spend((walk.steps() - before) / STEPS_PER_UNIT_OF_WORK);
            if (leastViolation < POSITIVE_INFINITY) {
                node.polish(best);
            }
        }

        private double scale(double[] start, double[] costs) {
            walk.start(start, costs);
            double sum = 0;
            for (int line = 0; line < walk.lines(); line++) {
                sum += walk.move(line, 0, 0, random);
            }
            return sum > 0 ? sum / walk.lines() : 1;
        }

        /** Passes the cost of each output back to the inputs along its slope, as through a link function. */
        private double[] costsAt(double[] point) {
            double[] costs = rows.costs.clone();
            for (int s = sites.size() - 1; s >= 0; s--) {
                Site site = sites.get(s);
                for (int o = 0; o < site.outputCount(); o++) {
                    if (costs[site.output(o)] != 0) {
                        double[] gradient = site.predictor().gradient(o, site.inputsAt(point));
                        for (int i = 0; i < gradient.length; i++) {
                            costs[site.input(i)] += costs[site.output(o)] * gradient[i];
                        }
                    }
                }
            }
            return costs;
        }
    }
}
