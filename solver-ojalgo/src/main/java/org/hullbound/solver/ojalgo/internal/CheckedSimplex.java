package org.hullbound.solver.ojalgo.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.model.Row;

/**
 * Solves LPs with ojAlgo, and passes on only what a certificate confirms.
 *
 * <p>ojAlgo takes no starting basis, and a cold solve costs about the cube of the rows. So each solve starts from the
 * rows that were binding lately, and takes in others only once its point violates them.
 */
final class CheckedSimplex {
    /** For how many solves a row stays in after it was last binding. */
    private static final int MEMORY = 4;

    /** A row is taken in well before its violation would count. */
    private static final double EARLY = 0.01;

    private final Stopper stopper;
    private IdentityHashMap<Row, Integer> credits = new IdentityHashMap<>();
    private double[] lastPoint = new double[0];

    CheckedSimplex(Stopper stopper) {
        this.stopper = stopper;
    }

    void forget() {
        credits.clear();
        lastPoint = new double[0];
    }

    Answer solve(Lp lp) {
        Optional<LinearStatus> stop = stopper.whyStop();
        if (stop.isPresent()) {
            return Answer.of(stop.get());
        }
        if (lp.hasCrossedBounds()) {
            return Answer.of(LinearStatus.INFEASIBLE);
        }
        BitSet working = firstRows(lp);
        for (Tactic tactic : Tactic.values()) {
            Answer answer = attempt(lp, working, tactic);
            if (!answer.is(LinearStatus.UNKNOWN)) {
                return answer;
            }
        }
        return Answer.of(stopper.whyStop().orElse(LinearStatus.UNKNOWN));
    }

    private BitSet firstRows(Lp lp) {
        boolean cold = lastPoint.length != lp.columns();
        BitSet working = new BitSet();
        for (int i = 0; i < lp.rows().size(); i++) {
            Row row = lp.rows().get(i);
            boolean vacuous = row.lower() == NEGATIVE_INFINITY && row.upper() == POSITIVE_INFINITY;
            boolean likely =
                    cold || row.lower() == row.upper() || credits.containsKey(row) || row.violation(lastPoint) > 0;
            working.set(i, likely && !vacuous);
        }
        return working;
    }

    private Answer attempt(Lp lp, BitSet working, Tactic tactic) {
        while (stopper.whyStop().isEmpty()) {
            Lp relaxation =
                    lp.withRows(working.stream().mapToObj(lp.rows()::get).toList());
            Answer answer = new SimplexCall(relaxation, tactic).solve(stopper);
            if (answer.is(LinearStatus.INFEASIBLE)) {
                return Certificates.infeasibility(relaxation, tactic, stopper)
                        .map(proof -> new Answer(LinearStatus.INFEASIBLE, answer.point(), spread(proof, working, lp)))
                        .orElse(Answer.of(LinearStatus.UNKNOWN));
            } else if (answer.is(LinearStatus.UNBOUNDED)) {
                if (working.cardinality() == lp.rows().size()) {
                    return confirmUnbounded(lp, tactic);
                }
                working.set(0, lp.rows().size());
            } else if (!answer.is(LinearStatus.OPTIMAL)) {
                break;
            } else if (!addViolatedRows(lp, answer.point(), working)) {
                return confirmOptimal(lp, answer.point(), spread(answer.multipliers(), working, lp));
            }
        }
        return Answer.of(LinearStatus.UNKNOWN);
    }

    private static boolean addViolatedRows(Lp lp, double[] point, BitSet working) {
        int before = working.cardinality();
        for (int i = working.nextClearBit(0); i < lp.rows().size(); i = working.nextClearBit(i + 1)) {
            working.set(i, !Lp.holds(lp.rows().get(i), point, EARLY));
        }
        return working.cardinality() > before;
    }

    private Answer confirmOptimal(Lp lp, double[] point, double[] duals) {
        if (!lp.isOptimal(point, duals)) {
            return Answer.of(LinearStatus.UNKNOWN);
        }
        IdentityHashMap<Row, Integer> next = new IdentityHashMap<>();
        for (int i = 0; i < duals.length; i++) {
            Row row = lp.rows().get(i);
            int credit = duals[i] != 0 || row.violation(point) > -1e-9 ? MEMORY : credits.getOrDefault(row, 0) - 1;
            if (credit > 0) {
                next.put(row, credit);
            }
        }
        credits = next;
        lastPoint = point;
        return new Answer(LinearStatus.OPTIMAL, point, duals);
    }

    private Answer confirmUnbounded(Lp lp, Tactic tactic) {
        if (!Certificates.hasFallingRay(lp, tactic, stopper)) {
            return Answer.of(LinearStatus.UNKNOWN);
        }
        Answer feasibility = solve(lp.withCosts(new double[lp.columns()]));
        return switch (feasibility.status()) {
            case OPTIMAL -> Answer.of(LinearStatus.UNBOUNDED);
            case UNKNOWN -> Answer.of(LinearStatus.INFEASIBLE_OR_UNBOUNDED);
            default -> feasibility;
        };
    }

    /** Multipliers for all rows, from those of the working ones. */
    private static double[] spread(double[] multipliers, BitSet working, Lp lp) {
        double[] all = new double[lp.rows().size()];
        int next = 0;
        for (int i = working.nextSetBit(0); i >= 0; i = working.nextSetBit(i + 1)) {
            all[i] = multipliers[next++];
        }
        return all;
    }
}
