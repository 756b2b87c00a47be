package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.network.Shape;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.incumbent.Incumbent;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Sequential linear programming, which turns an LP point into an exact one. With the integers fixed, a {@link TangentLp}
 * is solved and moved to its optimum, repeatedly. On piecewise linear predictors, this ends exactly. A step limit keeps
 * it from jumping to and fro. For one thread.
 */
public final class SequentialLp implements AutoCloseable {
    /** What a descent may do with the integers. */
    private enum Integers {
        FIXED(50),
        /** They stay whole, and change where that moves nothing else. */
        SLIDING(150),
        RELAXED(20);

        final int maxSteps;

        Integers(int maxSteps) {
            this.maxSteps = maxSteps;
        }
    }

    private static final double FIRST_STEP = 0.1;

    private final SolveContext context;
    private final Incumbent incumbent;
    private final TangentLp lp;
    private final LinearProgram program;
    private final Domain domain;
    private final Row objective;
    private final int[] integers;
    private final double[] prices;
    private final double[] errors;
    private final double[] centreErrors;
    private @Nullable TangentRounding rounding;

    /** Tangents of convex networks lead straight to a local optimum. Other networks need bolder steps. */
    private final boolean explores;

    /** Works on the user's own rows and networks, inside the box. */
    public SequentialLp(SolveContext context, Incumbent incumbent, Box box) {
        this.context = context;
        this.incumbent = incumbent;
        this.lp = new TangentLp(context, incumbent.model(), box);
        this.program = lp.program();
        this.domain = lp.domain();
        this.objective = program.objectiveRow();
        this.integers = program.integers();
        this.prices = new double[lp.outputs()];
        this.errors = new double[lp.outputs()];
        this.centreErrors = new double[lp.outputs()];
        this.explores = incumbent.model().surrogates().stream()
                .map(Surrogate::predictor)
                .anyMatch(predictor -> IntStream.range(0, predictor.outputCount())
                                .mapToObj(predictor::shape)
                                .reduce(Shape.AFFINE, Shape::plus)
                        == Shape.GENERAL);
    }

    /** Searches from a point whose integers are nearly whole. Returns whether it improved the incumbent. */
    public boolean searchFrom(double[] start) {
        return searchFrom(start, Integers.FIXED);
    }

    /** Descends with the integers relaxed inside a box, rounds them, and searches from there. */
    boolean diveFrom(double[] start, Box box) {
        if (!rounding().enter(box)) {
            return false;
        }
        if (Arrays.stream(integers).allMatch(domain::isFixed)) {
            double[] whole = start.clone();
            Arrays.stream(integers).forEach(column -> whole[column] = domain.lower(column));
            return searchFrom(whole, Integers.SLIDING);
        }
        lp.moveTo(start);
        descend(Integers.RELAXED);
        return rounding().dive() && searchFrom(lp.centre(), Integers.SLIDING);
    }

    /** Lets the backend choose the integers inside a box, by the tangents at a point, and searches from there. */
    boolean solveMipAt(double[] centre, Box box, long nodeLimit) {
        return rounding().enter(box)
                && new TangentMip(context, lp)
                        .solveAt(centre, nodeLimit)
                        .filter(point -> searchFrom(point, Integers.SLIDING))
                        .isPresent();
    }

    private TangentRounding rounding() {
        if (rounding == null) {
            rounding = new TangentRounding(lp, incumbent.model());
        }
        return rounding;
    }

    private boolean searchFrom(double[] start, Integers freedom) {
        fixIntegers(start);
        lp.moveTo(start);
        return descend(freedom);
    }

    private void fixIntegers(double[] point) {
        domain.undo(0);
        for (int column : integers) {
            double value = domain.clamp(column, Math.rint(point[column]));
            domain.impose(column, value, value);
        }
    }

    /**
     * Steps while they pay. At first an error costs only twice what the LP's duals say that it is worth, which lets steps
     * cross kinks. Then it costs the full penalty, which brings the point back onto the networks.
     */
    private boolean descend(Integers freedom) {
        boolean improved = false;
        boolean bold = explores;
        boolean stalledBefore = false;
        // The first step is always taken, and must not lose a start that was chosen for being somewhere else.
        double radius = freedom != Integers.FIXED && lp.solve(FIRST_STEP) ? FIRST_STEP : 1;
        double centreObjective = POSITIVE_INFINITY;
        for (int step = 0; step < freedom.maxSteps && radius > 1e-7 && lp.solve(radius); step++) {
            double[] point = lp.point();
            double value = objective.activity(point);
            if (freedom != Integers.RELAXED && value + program.offset() < incumbent.objective()) {
                improved |= incumbent.offerOnPredictors(point);
            }
            bold &= step < freedom.maxSteps / 2;
            for (int k = 0; k < prices.length; k++) {
                prices[k] = bold ? Math.min(lp.penalty(k), 2 * lp.dual(k)) : lp.penalty(k);
            }
            lp.measureErrors(point, errors);
            double merit = centreObjective + priced(centreErrors);
            double promised = value + lp.slackCost(point);
            double reached = value + priced(errors);
            boolean stalled = promised > merit - 1e-7 * Math.abs(reached) - 1e-12;
            boolean accepted = !stalled && (reached < merit || (step < 4 && radius == 1 && !bold));
            boolean slid = freedom == Integers.SLIDING
                    && (accepted || (stalled && !stalledBefore))
                    && rounding().slide(accepted ? point : lp.centre());
            if (slid) {
                fixIntegers(accepted ? point : lp.centre());
            } else if (isHopeless(step, promised, merit) || (stalled && !bold)) {
                break;
            }
            stalledBefore = stalled;
            if (stalled) {
                // Where the duals are 0, errors have cost nothing so far.
                bold &= slid;
            } else if (accepted) {
                centreObjective = value;
                System.arraycopy(errors, 0, centreErrors, 0, errors.length);
                lp.moveTo(point);
                radius = merit - reached > 0.75 * (merit - promised) ? Math.min(1, 2 * radius) : radius;
            } else {
                radius = 0.3 * lp.stepLength(point);
            }
        }
        return improved;
    }

    /** Whether five more steps like this one would not get down to the incumbent. */
    private boolean isHopeless(int step, double promised, double merit) {
        return step > 0 && promised - 5 * (merit - promised) + program.offset() > incumbent.objective();
    }

    private double priced(double[] amounts) {
        return IntStream.range(0, prices.length)
                .mapToDouble(k -> prices[k] * amounts[k])
                .sum();
    }

    @Override
    public void close() {
        lp.close();
    }
}
