package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Relation;
import org.hullbound.api.model.Row;

/** A model's linear part under a stack of further conditions. Where a backend has no clear answer, the next is asked. */
final class PatternLp implements AutoCloseable {
    private final Model model;
    private final List<LinearBackend> backends;
    private final List<Row> rows = new ArrayList<>();
    private final LinearSolver live;

    PatternLp(Model model, List<LinearBackend> backends) {
        this.model = model;
        this.backends = backends;
        model.constraints().forEach(constraint -> rows.add(constraint.row()));
        this.live = open(backends.get(0), 0);
    }

    void push(Relation condition) {
        LinearExpr terms = condition.expression();
        Row.Builder builder = Row.builder();
        for (int k = 0; k < terms.size(); k++) {
            // What is left of terms that cancel would otherwise count on a column with no bound.
            builder.add(terms.variable(k).index(), Math.abs(terms.coefficient(k)) < 1e-13 ? 0 : terms.coefficient(k));
        }
        Row row = builder.between(condition.lower() - terms.constant(), condition.upper() - terms.constant());
        rows.add(row);
        live.addRows(List.of(row));
    }

    void pop() {
        rows.remove(rows.size() - 1);
        live.deleteRows(1, new int[] {rows.size()});
    }

    boolean isFeasible() {
        return live.solve(Limits.NONE) != LinearStatus.INFEASIBLE;
    }

    /** In the sense of minimising, and infinite either way where there is none. */
    double optimum() {
        live.setCosts(columns(), IntStream.range(0, columns()).toArray(), costs(1));
        OptionalDouble answer = answer(live);
        live.setCosts(columns(), IntStream.range(0, columns()).toArray(), costs(0));
        for (int b = 0; answer.isEmpty() && b < backends.size(); b++) {
            try (LinearSolver fresh = open(backends.get(b), 1)) {
                answer = answer(fresh);
            }
        }
        return answer.orElseThrow(() -> new AssertionError("No backend solves the LP of a pattern."))
                + model.sense().sign() * model.objective().constant();
    }

    @Override
    public void close() {
        live.close();
    }

    private static OptionalDouble answer(LinearSolver solver) {
        return switch (solver.solve(Limits.NONE)) {
            case OPTIMAL -> OptionalDouble.of(solver.objective());
            case INFEASIBLE -> OptionalDouble.of(POSITIVE_INFINITY);
            case UNBOUNDED -> OptionalDouble.of(NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    private LinearSolver open(LinearBackend backend, int costFactor) {
        LinearSolver solver = backend.open(Workload.repeatedLps());
        solver.addColumns(
                model.variables().stream().mapToDouble(model::lower).toArray(),
                model.variables().stream().mapToDouble(model::upper).toArray(),
                costs(costFactor));
        solver.addRows(rows);
        return solver;
    }

    private double[] costs(int factor) {
        double[] costs = new double[columns()];
        LinearExpr objective = model.objective();
        for (int k = 0; k < objective.size(); k++) {
            costs[objective.variable(k).index()] = factor * model.sense().sign() * objective.coefficient(k);
        }
        return costs;
    }

    private int columns() {
        return model.variables().size();
    }
}
