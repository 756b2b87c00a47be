package org.hullbound.bnb.internal.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;

/**
 * Finds equations that hold whichever way a binary goes. Where one side ties two columns together, {@code x = a y + c},
 * and the other side fixes both, a single equation in x, y and the binary covers the two. This keeps the parts of an
 * on/off flow in proportion, which the LP would otherwise route apart.
 */
final class EquationProber {
    private static final long WORK_LIMIT = 2_000_000;

    /** A column as {@code factor * root + constant}. */
    private record Tie(int root, double factor, double constant) {}

    private final LinearProgram program;
    private final Domain domain;
    private final Propagator propagator;
    private final List<Row> found = new ArrayList<>();
    private long work;

    private EquationProber(LinearProgram program) {
        this.program = program;
        this.domain = new Domain(program);
        this.propagator = Propagator.ofRows(program, domain);
    }

    static List<Row> of(LinearProgram program) {
        int[] integers = program.integers();
        if (integers.length == 0) {
            return List.of();
        }
        EquationProber search = new EquationProber(program);
        if (search.propagator.propagateAll()) {
            for (int column : integers) {
                if (search.domain.isBinary(column) && search.work < WORK_LIMIT) {
                    search.probe(column, search.domain.lower(column), search.domain.upper(column));
                    search.probe(column, search.domain.upper(column), search.domain.lower(column));
                }
            }
        }
        return search.found;
    }

    private void probe(int binary, double fixing, double tying) {
        int mark = domain.mark();
        Map<Integer, Double> fixed = new TreeMap<>();
        if (assume(binary, fixing)) {
            for (int position = mark; position < domain.mark(); position++) {
                int column = domain.changedAt(position);
                if (domain.isFixed(column) && !domain.isInteger(column)) {
                    fixed.put(column, domain.lower(column));
                }
            }
        }
        domain.undo(mark);
        Map<Integer, Tie> always = ties(fixed.keySet());
        Map<Integer, Tie> ties = fixed.size() > 1 && assume(binary, tying) ? ties(fixed.keySet()) : Map.of();
        domain.undo(mark);

        fixed.forEach((column, value) -> {
            Tie tie = ties.get(column);
            Tie known = always.get(column);
            if (tie != null && tie.root() != column && known != null && known.root() == column) {
                double whenFixed = value - tie.factor() * fixed.getOrDefault(tie.root(), 0.0);
                double step = (tie.constant() - whenFixed) / (tying - fixing);
                found.add(Row.builder()
                        .add(column, 1)
                        .add(tie.root(), -tie.factor())
                        .add(binary, -step)
                        .equalTo(whenFixed - step * fixing));
            }
        });
    }

    private boolean assume(int binary, double value) {
        int mark = domain.mark();
        domain.impose(binary, value, value);
        boolean feasible = propagator.propagateFrom(mark);
        work += 10L * (domain.mark() - mark);
        return feasible;
    }

    /** Follows equations with just two free columns, from each of these columns that an earlier one has not reached. */
    private Map<Integer, Tie> ties(Set<Integer> columns) {
        Map<Integer, Tie> ties = new HashMap<>();
        Deque<Integer> reached = new ArrayDeque<>();
        for (int root : columns) {
            if (!domain.isFixed(root) && ties.putIfAbsent(root, new Tie(root, 1, 0)) == null) {
                reached.add(root);
            }
            while (!reached.isEmpty()) {
                int column = reached.remove();
                Tie tie = Objects.requireNonNull(ties.get(column));
                for (Row row : program.rowsOf(column)) {
                    follow(row, column, tie, ties, reached);
                }
            }
        }
        return ties;
    }

    private void follow(Row row, int column, Tie tie, Map<Integer, Tie> ties, Deque<Integer> reached) {
        if (row.lower() != row.upper()) {
            return;
        }
        work += row.size();
        double rest = row.upper();
        double own = 0;
        int other = -1;
        for (int k = 0; k < row.size(); k++) {
            if (row.column(k) == column) {
                own = row.coefficient(k);
            } else if (domain.isFixed(row.column(k))) {
                rest -= row.coefficient(k) * domain.lower(row.column(k));
            } else if (other >= 0) {
                return;
            } else {
                other = k;
            }
        }
        if (other >= 0) {
            double pivot = row.coefficient(other);
            Tie next = new Tie(tie.root(), -own * tie.factor() / pivot, (rest - own * tie.constant()) / pivot);
            if (ties.putIfAbsent(row.column(other), next) == null) {
                reached.add(row.column(other));
            }
        }
    }
}
