package org.hullbound.bnb.internal.presolve;

import org.hullbound.api.InvalidInputException;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.encoder.Site;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;
import org.hullbound.bnb.internal.run.Run;

/** Derives bounds on a program's columns. None is ever assumed. */
public final class Bounds {
    private Bounds() {}

    /** Narrows the program's bounds by propagation. Returns false where that shows it to be infeasible. */
    public static boolean propagate(Program program) {
        Domain domain = new Domain(program);
        if (domain.isEmpty() || !new Propagator(program, domain).propagateAll()) {
            return false;
        }
        for (int column : domain.changedColumns()) {
            program.restrict(column, domain.lower(column), domain.upper(column));
        }
        return true;
    }

    /** Whether the program's LP relaxation is feasible and has no optimum. */
    public static boolean isUnbounded(Run run, Program program) {
        try (CheckedLp lp = new CheckedLp(run, run.newMeter())) {
            lp.catchUpWith(program);
            lp.minimize(program.objectiveRow());
            return lp.solve() == LpOutcome.UNBOUNDED;
        }
    }

    /** Refuses a site with an input that lacks a finite bound in the program, and names that input. */
    public static void require(Program program, Site site) {
        for (int column : site.inputs()) {
            if (!Double.isFinite(program.width(column))) {
                String input = "'" + program.name(column) + "'";
                throw new InvalidInputException(
                        "Surrogate '" + site.name() + "' needs " + missingSides(program, column) + " on its input "
                                + input + ", and the model's bounds and rows imply none.",
                        "Bound " + input
                                + " in the model, or set \"withinDomain\": true on the surrogate (in Java, keepWithinDomain).");
            }
        }
    }

    private static String missingSides(Box box, int column) {
        if (Double.isFinite(box.lower(column))) {
            return "an upper bound";
        }
        return Double.isFinite(box.upper(column)) ? "a lower bound" : "a lower and an upper bound";
    }
}
