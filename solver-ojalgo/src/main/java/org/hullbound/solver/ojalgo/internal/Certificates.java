package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;

/** The auxiliary LPs whose optima confirm that an LP is infeasible or unbounded. */
final class Certificates {
    private Certificates() {}

    /** Looks for multipliers that disprove the rows: the duals of minimising the largest violation. */
    static Optional<double[]> infeasibility(Lp lp, Tactic tactic, Stopper stopper) {
        int violation = lp.columns();
        List<Row> sides = new ArrayList<>();
        for (Row row : lp.rows()) {
            double weight = Lp.largestCoefficient(row);
            sides.add(terms(row).add(violation, weight).atLeast(row.lower()));
            sides.add(terms(row).add(violation, -weight).atMost(row.upper()));
        }
        double[] upper = Arrays.copyOf(lp.upper(), violation + 1);
        upper[violation] = POSITIVE_INFINITY;
        double[] costs = new double[violation + 1];
        costs[violation] = 1;
        Lp elastic = new Lp(Arrays.copyOf(lp.lower(), violation + 1), upper, costs, sides);
        Answer answer = new SimplexCall(elastic, tactic).solve(stopper);
        if (!answer.is(LinearStatus.OPTIMAL)) {
            return Optional.empty();
        }
        double[] proof = new double[lp.rows().size()];
        Arrays.setAll(proof, i -> answer.multipliers()[2 * i] + answer.multipliers()[2 * i + 1]);
        return lp.isDisprovedBy(proof) ? Optional.of(proof) : Optional.empty();
    }

    /** Whether the objective falls along a direction that no bound or row ever stops. */
    static boolean hasFallingRay(Lp lp, Tactic tactic, Stopper stopper) {
        Lp cone = new Lp(
                Arrays.stream(lp.lower())
                        .map(end -> Double.isFinite(end) ? 0 : -1)
                        .toArray(),
                Arrays.stream(lp.upper())
                        .map(end -> Double.isFinite(end) ? 0 : 1)
                        .toArray(),
                lp.costs(),
                lp.rows().stream()
                        .map(row -> row.withBounds(recession(row.lower()), recession(row.upper())))
                        .toList());
        Answer answer = new SimplexCall(cone, tactic).solve(stopper);
        if (!answer.is(LinearStatus.OPTIMAL)) {
            return false;
        }
        double[] ray = answer.point();
        double size = IntStream.range(0, ray.length)
                .mapToDouble(j -> Math.abs(lp.costs()[j]) * (cone.upper()[j] - cone.lower()[j]))
                .sum();
        // A ray is followed for ever, so it gets no tolerance beyond round-off.
        return cone.objective(ray) < -1e-9 * size && cone.rows().stream().allMatch(row -> Lp.holds(row, ray, 1e-7));
    }

    private static double recession(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }

    private static Row.Builder terms(Row row) {
        Row.Builder terms = Row.builder();
        for (int k = 0; k < row.size(); k++) {
            terms.add(row.column(k), row.coefficient(k));
        }
        return terms;
    }
}
