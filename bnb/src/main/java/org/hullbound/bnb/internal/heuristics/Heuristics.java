package org.hullbound.bnb.internal.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.heuristic.HeuristicNode;
import org.hullbound.api.heuristic.PointFinder;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.propagation.BoundChanges;
import org.hullbound.bnb.internal.search.Search;
import org.hullbound.bnb.internal.search.SearchScope;
import org.hullbound.bnb.internal.search.Task;
import org.hullbound.bnb.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** Shows one thread's nodes to the heuristics, within their budgets, and serves what they ask for. */
public final class Heuristics implements AutoCloseable {
    private final SearchScope scope;
    private final Incumbent incumbent;
    private final List<Finders.Entry> entries;
    private final Box rootBox;
    private final int variables;
    private final Meter meter;
    private final Budgets budgets;
    private final List<Budgets.Budget> accounts;
    private final Budgets.Budget polishing;
    private @Nullable SequentialLp slp;

    Heuristics(SearchScope scope, List<Finders.Entry> entries, Box rootBox) {
        this.scope = scope;
        this.incumbent = scope.incumbent();
        this.entries = entries;
        this.rootBox = rootBox;
        this.variables = scope.task().model().variables().size();
        this.meter = scope.context().meter();
        this.budgets = new Budgets(meter, incumbent);
        this.accounts = entries.stream()
                .map(entry ->
                        account(entry.heuristic().name(), entry.heuristic().share()))
                .toList();
        this.polishing = account(SlpHeuristic.NAME, SlpHeuristic.SHARE);
    }

    public Budgets budgets() {
        return budgets;
    }

    /** Whether {@link #tryFrom} would call anything, for a caller to whom a point costs work. */
    public boolean hasBudget() {
        for (int k = 0; k < entries.size(); k++) {
            if (isDue(k)) {
                return true;
            }
        }
        return false;
    }

    /** Looks for solutions near a relaxation's point, until the node is cut off. */
    public void tryFrom(double[] point, boolean integral, Box box, int depth, double bound) {
        for (int k = 0; k < entries.size() && bound < incumbent.cutoff(); k++) {
            if (isDue(k)) {
                call(k, PointFinder::search, new View(k, point, integral, box, depth));
            }
        }
    }

    void tryBeforeRoot() {
        double[] middle = middleOf(rootBox, scope.task().model());
        boolean integral =
                scope.task().model().variables().stream().noneMatch(scope.task().model()::isInteger);
        for (int k = 0; k < entries.size(); k++) {
            call(k, PointFinder::searchBeforeRoot, new View(k, middle, integral, rootBox, 0));
        }
    }

    /** Searches from a point with nearly whole integers, whatever it costs. */
    public void polish(double[] point) {
        if (polishing.charge(() -> improve(point))) {
            polishing.succeeded();
        }
    }

    @Override
    public void close() {
        if (slp != null) {
            slp.close();
        }
    }

    static double[] middleOf(Box box, Model model) {
        double[] middle = new double[model.variables().size()];
        Arrays.setAll(middle, j -> Double.isFinite(box.width(j)) ? box.middle(j) : box.clamp(j, 0));
        return middle;
    }

    private boolean isDue(int index) {
        return budgets.total() >= entries.get(index).heuristic().delay()
                && accounts.get(index).isLeft();
    }

    private Budgets.Budget account(String name, double share) {
        return budgets.of(meter.part(name, "solutions"), share);
    }

    private void call(int index, BiConsumer<PointFinder, HeuristicNode> method, View view) {
        Finders.Entry entry = entries.get(index);
        if (entry.lock().tryLock()) {
            try {
                accounts.get(index).charge(() -> {
                    method.accept(entry.finder(), view);
                    return view;
                });
            } finally {
                entry.lock().unlock();
            }
        }
    }

    private boolean improve(double[] point) {
        if (!scope.context().isOn(SlpHeuristic.NAME)) {
            return incumbent.offerOnPredictors(point);
        }
        return slp().searchFrom(point);
    }

    private SequentialLp slp() {
        if (slp == null) {
            slp = new SequentialLp(scope.context(), incumbent, rootBox);
        }
        return slp;
    }

    private final class View implements HeuristicNode {
        private final int index;
        private final double[] point;
        private final boolean integral;
        private final Box box;
        private final int depth;

        View(int index, double[] point, boolean integral, Box box, int depth) {
            this.index = index;
            this.point = point;
            this.integral = integral;
            this.box = box;
            this.depth = depth;
        }

        @Override
        public Box box() {
            return box;
        }

        @Override
        public double[] point() {
            return Arrays.copyOf(point, variables);
        }

        @Override
        public boolean isIntegral() {
            return integral;
        }

        @Override
        public int depth() {
            return depth;
        }

        @Override
        public Optional<Solution> incumbent() {
            return incumbent.solution();
        }

        @Override
        public boolean propose(double[] proposal) {
            spend(1);
            return count(isUsable(proposal) && incumbent.offerOnPredictors(proposal));
        }

        @Override
        public boolean polish(double[] proposal) {
            return count(isUsable(proposal) && improve(proposal));
        }

        @Override
        public boolean dive(double[] start, Box neighbourhood) {
            spend(1);
            return count(isUsable(start) && slp().diveFrom(start, neighbourhood));
        }

        @Override
        public boolean searchOnTangents(double[] centre, Box neighbourhood, long nodeLimit) {
            spend(1);
            return count(isUsable(centre) && slp().solveMipAt(centre, neighbourhood, nodeLimit));
        }

        @Override
        public boolean searchWithin(Box neighbourhood, long nodeLimit) {
            if (scope.task().nested()) {
                return false;
            }
            Node part = Node.within(
                    BoundChanges.NONE.and(IntStream.range(0, variables).toArray(), neighbourhood));
            Task task = scope.task()
                    .asNested()
                    .from(List.of(part))
                    .withStart(incumbent.solution())
                    .withNodeLimit(nodeLimit);
            return count(Search.run(task, scope.context())
                    .best()
                    .filter(incumbent::offer)
                    .isPresent());
        }

        @Override
        public boolean hasBudget() {
            scope.context().checkLimits();
            return accounts.get(index).isLeft();
        }

        @Override
        public void spend(double work) {
            meter.spend(work > 0 ? work : 0);
        }

        private boolean count(boolean improved) {
            if (improved) {
                accounts.get(index).succeeded();
            }
            return improved;
        }

        private boolean isUsable(double[] proposal) {
            if (proposal.length < variables) {
                throw new InvalidInputException(
                        "Heuristic '" + entries.get(index).heuristic().name() + "' proposed " + proposal.length
                                + " values for " + variables + " variables.",
                        "A point needs a value for each variable. Mend the heuristic, or switch it off.");
            }
            return Arrays.stream(proposal, 0, variables).allMatch(Double::isFinite);
        }
    }
}
