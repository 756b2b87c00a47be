package org.hullbound.bnb.internal.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.BitSet;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.LinearProgram;

/** Bounds the columns of a growing program by minimising and maximising them. */
public final class LpRanges implements AutoCloseable {
    private final SolveContext context;
    private final LinearProgram program;
    private final CheckedLp lp;
    private final Meter.Part part;
    private final double secondsToLeave;
    private final BitSet doubtful = new BitSet();
    private boolean infeasible;

    /** It gives up once it has used this share of the run's remaining time. */
    public LpRanges(SolveContext context, LinearProgram program, double shareOfTime) {

        this.context = context;
        this.program = program;
        this.lp = new CheckedLp(context);
        this.part = context.meter().part("ranges", "bounds");
        this.secondsToLeave = shareOfTime < 1 ? (1 - shareOfTime) * context.secondsLeft() : 0;
    }

    /** Whether an LP has shown that the program has no point at all. */
    public boolean foundInfeasible() {
        return infeasible;
    }

    /** Whether an LP on this column failed, so that it may have a bound that was not found. */
    public boolean failedOn(int column) {
        return doubtful.get(column);
    }

    public void tighten(int column) {
        if (infeasible || context.secondsLeft() < secondsToLeave) {
            return;
        }
        part.enter();
        try {
            lp.catchUpWith(program);
            lp.setBounds(program);
            double lower = least(column, 1);
            double upper = -least(column, -1);
            program.restrict(column, program.clamp(column, lower), program.clamp(column, upper));
        } finally {
            part.leave();
        }
    }

    private double least(int column, int sign) {
        lp.minimize(column, sign);
        LpOutcome outcome = lp.solve();
        infeasible |= outcome == LpOutcome.INFEASIBLE;
        if (outcome == LpOutcome.DOUBTFUL) {
            doubtful.set(column);
        }
        if (outcome != LpOutcome.SOLVED) {
            return NEGATIVE_INFINITY;
        }
        part.achieved(1);
        return lp.bound() - 1e-9 * Math.abs(lp.bound());
    }

    @Override
    public void close() {

        lp.close();
    }
}
