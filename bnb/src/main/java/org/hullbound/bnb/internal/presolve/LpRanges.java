package org.hullbound.bnb.internal.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.hullbound.api.network.Interval;
import org.hullbound.bnb.internal.lp.CheckedLp;
import org.hullbound.bnb.internal.lp.LpOutcome;
import org.hullbound.bnb.internal.program.Program;
import org.hullbound.bnb.internal.run.Meter;
import org.hullbound.bnb.internal.run.Run;

/** While open, makes a program answer {@link Program#range} by minimising and maximising the column. */
public final class LpRanges implements AutoCloseable {
    private final Run run;
    private final Program program;
    private final CheckedLp lp;
    private final Meter.Part part;
    private final double secondsToLeave;
    private final BitSet doubtful = new BitSet();
    private boolean infeasible;

    /** It gives up once it has used this share of the run's remaining time. */
    public LpRanges(Run run, Program program, double shareOfTime) {
        Meter meter = run.newMeter();
        this.run = run;
        this.program = program;
        this.lp = new CheckedLp(run, meter);
        this.part = meter.part("bound tightening", "bounds");
        this.secondsToLeave = shareOfTime < 1 ? (1 - shareOfTime) * run.secondsLeft() : 0;
        program.tightenRangesWith(this::range);
    }

    /** Whether an LP has shown that the program has no point at all. */
    public boolean foundInfeasible() {
        return infeasible;
    }

    /** Whether an LP on this column failed, so that it may have a bound that was not found. */
    public boolean failedOn(int column) {
        return doubtful.get(column);
    }

    private Interval range(int column) {
        if (infeasible || run.secondsLeft() < secondsToLeave) {
            return new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
        }
        part.enter();
        try {
            lp.catchUpWith(program);
            lp.setBounds(program);
            return new Interval(least(column, 1), -least(column, -1));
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
        program.tightenRangesWith(null);
        lp.close();
    }
}
