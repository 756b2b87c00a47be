package org.hullbound.bnb.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.SolveContext;

/** The LP that minimises how far another's rows are missed. Where that one has no point, its duals are the proof. */
final class ElasticLp {
    private ElasticLp() {}

    /** Writes a multiplier for each of the LP's rows, still to be checked. Returns false where the backend gave none. */
    static boolean duals(SolveContext context, LpData lp, double[] into) {
        LinearSolver backend = context.open(Workload.repeatedLps());
        try {
            ScaledSolver solver = new ScaledSolver(backend, withSlacks(lp));
            solver.sendAdditions();
            boolean solved = backend.solve(Limits.seconds(context.secondsLeft())) == LinearStatus.OPTIMAL;
            if (solved) {
                solver.rowDuals(into);
            }
            return solved;
        } finally {
            context.release(backend);
        }
    }

    /** Each row gets a slack either way, in units of its largest term. */
    private static LpData withSlacks(LpData lp) {
        int slacks = 2 * lp.rows.size();
        LpData elastic = new LpData();
        elastic.addColumns(lp.lower, lp.upper, new double[lp.columns()]);
        elastic.sizes = lp.sizes;
        elastic.addColumns(new double[slacks], filled(slacks, POSITIVE_INFINITY), filled(slacks, 1));
        Row.Builder builder = Row.builder();
        for (Row row : lp.rows) {
            for (int k = 0; k < row.size(); k++) {
                builder.add(row.column(k), row.coefficient(k));
            }
            double largest = TypicalSizes.largestKnownTerm(row, lp.sizes);
            double unit = largest > 0 ? largest : 1;
            int slack = lp.columns() + 2 * elastic.rows.size();
            elastic.rows.add(builder.add(slack, unit).add(slack + 1, -unit).between(row.lower(), row.upper()));
        }
        return elastic;
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }
}
