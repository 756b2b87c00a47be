package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Relation;
import org.hullbound.api.model.Row;

/** A model's linear part under a stack of further conditions. Where a backend has no clear answer, the next is asked. */
final class PatternLp {
    private final Model model;
    private final List<LinearBackend> backends;
    private final double[] lower;
    private final double[] upper;
    private final LinearExpr cost;
    private final List<Row> rows = new ArrayList<>();
    private final Deque<Polyhedron> regions = new ArrayDeque<>();

    PatternLp(Model model, List<LinearBackend> backends) {
        this.model = model;
        this.backends = backends;
        this.lower = model.variables().stream().mapToDouble(model::lower).toArray();
        this.upper = model.variables().stream().mapToDouble(model::upper).toArray();
        this.cost = model.objective().times(model.sense().sign());
        regions.push(Polyhedron.box(lower, upper));
        model.constraints().forEach(constraint -> push(constraint.row()));
    }

    void push(Relation condition) {
        push(row(condition));
    }

    void pop() {
        rows.remove(rows.size() - 1);
        regions.pop();
    }

    boolean mayBeFeasible() {
        return !regions.element().isSurelyEmpty();
    }

    /** Whether some point may beat this minimum by more than round-off. */
    boolean mayBeat(double minimum) {
        if (!Double.isFinite(minimum)) {
            return minimum > 0;
        }
        return mayHold(cost.atMost(minimum - 1e-7 * (1 + Math.abs(minimum))));
    }

    boolean mayHold(Relation condition) {
        return !regions.element().and(row(condition)).isSurelyEmpty();
    }

    Truth optimum() {
        return backends.stream()
                .flatMap(backend -> answer(backend).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No backend solves the LP of a pattern."));
    }

    private void push(Row row) {
        rows.add(row);
        regions.push(regions.element().and(row));
    }

    private static Row row(Relation condition) {
        LinearExpr terms = condition.expression();
        Row.Builder builder = Row.builder();
        for (int k = 0; k < terms.size(); k++) {
            // What is left of terms that cancel would otherwise count on a column with no bound.
            builder.add(terms.variable(k).index(), Math.abs(terms.coefficient(k)) < 1e-13 ? 0 : terms.coefficient(k));
        }
        return builder.between(condition.lower() - terms.constant(), condition.upper() - terms.constant());
    }

    private Optional<Truth> answer(LinearBackend backend) {
        double[] costs = new double[lower.length];
        for (int k = 0; k < cost.size(); k++) {
            costs[cost.variable(k).index()] = cost.coefficient(k);
        }
        try (LinearSolver solver = backend.open(Workload.repeatedLps())) {
            solver.addColumns(lower, upper, costs);
            solver.addRows(rows);
            return switch (solver.solve(Limits.NONE)) {
                case OPTIMAL -> Optional.of(new Truth(solver.objective() + cost.constant(), point(solver)));
                case INFEASIBLE -> Optional.of(new Truth(POSITIVE_INFINITY));
                case UNBOUNDED -> Optional.of(new Truth(NEGATIVE_INFINITY));
                default -> Optional.empty();
            };
        }
    }

    private Map<String, Double> point(LinearSolver solver) {
        double[] values = new double[lower.length];
        solver.point(values);
        Map<String, Double> point = new HashMap<>();
        model.variables().forEach(variable -> {
            double value = values[variable.index()];
            point.put(variable.name(), model.isInteger(variable) ? Math.rint(value) : value);
        });
        return point;
    }
}
