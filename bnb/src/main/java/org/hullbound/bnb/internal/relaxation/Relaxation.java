package org.hullbound.bnb.internal.relaxation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.CutRows;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.DebugSolution;
import org.hullbound.bnb.internal.program.EncodedProgram;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;
import org.hullbound.bnb.internal.search.SearchScope;

/** One worker's LP relaxation: the program, the present box, and the cuts that hold in it. */
public final class Relaxation implements AutoCloseable {
    /** Who is named where an LP's verdict excludes the debug solution, though each of its rows has passed. */
    private static final String LP = "the LP";

    private final Incumbent incumbent;
    private final EncodedProgram encoded;
    private final LinearProgram program;
    private final Domain domain;
    private final Propagator propagator;
    private final CheckedLp lp;
    private final CutRows cuts;
    private final Separation separation;
    private final Row objective;
    private final int cutoffRow;
    private boolean hasOwnObjective = true;

    public Relaxation(SearchScope scope, EncodedProgram encoded, CutPool pool) {
        Meter meter = scope.context().meter();
        this.incumbent = scope.incumbent();
        this.encoded = encoded;
        this.program = encoded.linear();
        this.domain = new Domain(program, DebugSolution.in(program, scope.task().debugSolution()));
        this.propagator = new Propagator(program, encoded.encodings(), domain, meter);
        this.objective = program.objectiveRow();
        this.lp = new CheckedLp(scope.context());
        lp.catchUpWith(program);
        this.cutoffRow = lp.rows();
        lp.addRows(List.of(objective));
        lp.minimize(objective);
        this.cuts = new CutRows(lp);
        this.separation = new Separation(encoded, domain, lp, cuts, pool, meter);
    }

    public EncodedProgram encoded() {
        return encoded;
    }

    public LinearProgram program() {
        return program;
    }

    public Domain domain() {
        return domain;
    }

    public Propagator propagator() {
        return propagator;
    }

    public CheckedLp lp() {
        return lp;
    }

    public CutRows cuts() {
        return cuts;
    }

    public Separation separation() {
        return separation;
    }

    /** Follows up the changes since a mark. Returns false where no better point than the incumbent is left. */
    public boolean propagate(int mark) {
        return propagator.propagateFrom(mark) && propagator.propagateCutoff(incumbent.useCutoff());
    }

    /** Solves for the present box and objective. */
    public LpOutcome solve() {
        lp.setBounds(domain);
        LpOutcome outcome = lp.solve();
        if (outcome == LpOutcome.SOLVED) {
            cuts.age();
            program.complete(lp.point());
            domain.debugSolution().checkObjective(domain, hasOwnObjective ? bound() : NEGATIVE_INFINITY, LP);
        } else if (outcome == LpOutcome.INFEASIBLE) {
            domain.debugSolution().checkObjective(domain, POSITIVE_INFINITY, LP);
        }
        return outcome;
    }

    /** The bound of the last solve for the program's objective. */
    public double bound() {
        return lp.bound() + program.offset();
    }

    /** Turns the objective into a row that the incumbent limits, so that the LP can be asked about single columns. */
    public void holdObjectiveToCutoff() {
        hasOwnObjective = false;
        lp.setRowBounds(cutoffRow, NEGATIVE_INFINITY, incumbent.useCutoff() - program.offset());
    }

    public void restoreObjective() {
        hasOwnObjective = true;
        lp.setRowBounds(cutoffRow, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        lp.minimize(objective);
    }

    @Override
    public void close() {
        lp.close();
    }
}
