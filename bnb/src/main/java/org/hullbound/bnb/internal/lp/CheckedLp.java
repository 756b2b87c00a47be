package org.hullbound.bnb.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearStatus;
import org.hullbound.api.backend.Workload;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.Row;
import org.hullbound.bnb.internal.context.BuiltInTechnique;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A live LP that believes only what it can check. Bounds come from {@link DualBound}, infeasibility needs a proof or a
 * second opinion, and a backend that throws is replaced. For one thread.
 */
public final class CheckedLp implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CheckedLp.class);

    /** Without duals, the objective is trusted up to this share of its size. */
    private static final double TRUST = 1e-9;

    /** An LP that needed padding is followed by others that do. But padding blurs points, so it does not stay. */
    private static final int PADDED_SOLVES = 20;

    /** A tableau whose duals prove less than its objective by this share has lost its accuracy. */
    private static final double DENSE_GAP = 1e-7;

    /** Java is slow until it has been compiled, so a solve that takes no more LPs than this is left to the backend. */
    private static final int FIRST_LPS = 50;

    private final SolveContext context;
    private final Meter meter;
    private final boolean hasDuals;
    private final boolean hasBasis;
    private final LpData lp = new LpData();
    private final DualBound dualBound = new DualBound(lp);
    private @Nullable ScaledSolver solver;
    private double[] point = new double[0];
    private double[] multipliers = new double[0];
    private int[] changed = new int[0];
    private double bound;
    private int unprovedClaims;
    private int paddedSolvesLeft;

    /** After a tableau has failed, the backend takes this many solves, and more as failures mount. */
    private long backendSolvesLeft;

    private int denseFailures;

    public CheckedLp(SolveContext context) {
        this.context = context;
        this.meter = context.meter();
        this.backendSolvesLeft = meter.work() < FIRST_LPS ? FIRST_LPS : 0;
        this.hasDuals = context.backend().abilities().contains(Ability.DUALS);
        this.hasBasis = context.backend().abilities().contains(Ability.WARM_START);
    }

    /** Appends the program's columns and rows past the ones that are here. Costs are left at 0. */
    public void catchUpWith(LinearProgram program) {
        addColumns(
                IntStream.range(columns(), program.columns())
                        .mapToDouble(program::lower)
                        .toArray(),
                IntStream.range(columns(), program.columns())
                        .mapToDouble(program::upper)
                        .toArray());
        List<Constraint> constraints = program.constraints();
        addRows(constraints.subList(rows(), constraints.size()).stream()
                .map(Constraint::row)
                .toList());
    }

    public void addColumns(double[] lower, double[] upper) {
        if (isDense() && lower.length > 0) {
            discardSolver();
        }
        lp.addColumns(lower, upper, new double[lower.length]);
        point = new double[columns()];
        changed = new int[columns()];
        send(ScaledSolver::sendAdditions);
    }

    public void addRows(List<Row> rows) {
        lp.rows.addAll(rows);
        if (multipliers.length < rows()) {
            multipliers = new double[2 * rows()];
        }
        send(ScaledSolver::sendAdditions);
    }

    /** Removes the first {@code count} of these rows, given in rising order. */
    public void deleteRows(int count, int[] rows) {
        if (count > 0) {
            lp.deleteRows(count, rows);
            send(live -> live.deleteRows(count, rows));
        }
    }

    public void setRowBounds(int index, double lower, double upper) {
        Row row = row(index);
        if (row.lower() != lower || row.upper() != upper) {
            lp.rows.set(index, row.withBounds(lower, upper));
            send(live -> live.sendRowBounds(index));
        }
    }

    /** Gives every column its bounds in the box. */
    public void setBounds(Box box) {
        int count = 0;
        for (int j = 0; j < lp.columns(); j++) {
            if (lp.lower[j] != box.lower(j) || lp.upper[j] != box.upper(j)) {
                lp.lower[j] = box.lower(j);
                lp.upper[j] = box.upper(j);
                changed[count++] = j;
            }
        }
        int total = count;
        if (total > 0) {
            send(live -> live.sendColumnBounds(total, changed));
        }
    }

    /** Makes the row's terms the objective. */
    public void minimize(Row objective) {
        Arrays.fill(lp.costs, 0);
        for (int k = 0; k < objective.size(); k++) {
            lp.costs[objective.column(k)] = objective.coefficient(k);
        }
        send(ScaledSolver::sendCosts);
    }

    /** Makes {@code sign * column} the objective. */
    public void minimize(int column, int sign) {
        Arrays.fill(lp.costs, 0);
        lp.costs[column] = sign;
        send(ScaledSolver::sendCosts);
    }

    /** Solves warm, and where the answer does not hold up, with a new solver, and last with padded rows. */
    public LpOutcome solve() {
        if ((paddedSolvesLeft > 0 && --paddedSolvesLeft == 0)
                || (backendSolvesLeft > 0 && --backendSolvesLeft == 0 && suitsTableau())) {
            discardSolver();
        }
        unprovedClaims = 0;
        LpOutcome outcome = attempt(false);
        if (outcome == LpOutcome.DOUBTFUL && isDense()) {
            discardSolver();
            backendSolvesLeft = 1L << Math.min(denseFailures++ / 4, 40);
            unprovedClaims = 0;
            outcome = attempt(false);
        }
        for (int tries = 0;
                outcome == LpOutcome.DOUBTFUL && (tries == 0 || (tries == 1 && unprovedClaims > 0));
                tries++) {
            discardSolver();
            paddedSolvesLeft = tries == 1 ? PADDED_SOLVES : 0;
            outcome = attempt(true);
        }

        return outcome;
    }

    /** The point of the last solve. The array is used again. */
    public double[] point() {
        return point;
    }

    /** The proven bound of the last solve. */
    public double bound() {
        return bound;
    }

    /** What moving a column off its better end adds to {@link #bound()}, for each unit. 0 where there are no duals. */
    public double reducedCost(int column) {
        return hasDuals ? dualBound.reducedCost(column) : 0;
    }

    /** A row's dual in the last solve, where the backend gives duals: negative at its upper bound. */
    public double multiplier(int row) {
        return multipliers[row];
    }

    public int columns() {
        return lp.columns();
    }

    public int rows() {
        return lp.rows.size();
    }

    public Row row(int index) {
        return lp.rows.get(index);
    }

    /** Whether the row shaped the last optimum. */
    public boolean isBinding(int index) {
        return hasDuals ? multipliers[index] != 0 : row(index).violation(point) > -1e-7;
    }

    /** The basis of the last solve, or null. */
    public @Nullable Basis basis() {
        if (!hasBasis || solver == null) {
            return null;
        }
        Basis basis = new Basis(columns(), rows());
        try {
            return solver.backend().basis(basis.columns, basis.rows) ? basis : null;
        } catch (RuntimeException e) {
            fail(e);
            return null;
        }
    }

    public void setBasis(@Nullable Basis basis) {
        try {
            if (basis != null) {
                liveSolver().backend().setBasis(basis.columns, basis.rows);
            }
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    @Override
    public void close() {
        discardSolver();
    }

    private LpOutcome attempt(boolean cold) {
        context.checkLimits();
        Meter.Part part = meter.nextLp();
        part.enter();
        try {
            ScaledSolver live = liveSolver();
            LinearStatus status = live.backend().solve(Limits.seconds(context.secondsLeft()));
            long pivots = live.backend().iterations();
            part.achieved(pivots);
            meter.spend(lp.work(pivots) - 1);
            return switch (status) {
                case OPTIMAL -> readOptimum(live, cold);
                case INFEASIBLE -> checkInfeasible(live);
                case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> cold ? checkUnbounded() : LpOutcome.DOUBTFUL;
                default -> LpOutcome.DOUBTFUL;
            };
        } catch (StoppedException e) {
            throw e;
        } catch (RuntimeException e) {
            fail(e);
            return LpOutcome.DOUBTFUL;
        } finally {
            part.leave();
        }
    }

    private LpOutcome readOptimum(ScaledSolver live, boolean cold) {
        live.point(point);
        double objective = live.objective();
        double sum = objective;
        for (double value : point) {
            sum += value;
        }
        if (!Double.isFinite(sum)) {
            return LpOutcome.DOUBTFUL;
        }
        if (!hasDuals) {
            bound = objective - TRUST * Math.abs(objective);
            return LpOutcome.SOLVED;
        }
        live.rowDuals(multipliers);
        bound = dualBound.onObjective(multipliers, cold);
        if (isDense() && !(objective - bound <= DENSE_GAP * (1 + Math.abs(objective)))) {
            return LpOutcome.DOUBTFUL;
        }
        return bound > NEGATIVE_INFINITY || cold ? LpOutcome.SOLVED : LpOutcome.DOUBTFUL;
    }

    /** A proof settles it. Without one, a backend that has duals is made to give one, and any other must say so twice. */
    private LpOutcome checkInfeasible(ScaledSolver live) {
        boolean proved = lp.hasCrossedBounds()
                || (live.infeasibilityProof(multipliers) && dualBound.provesInfeasible(multipliers))
                || (hasDuals
                        ? ElasticLp.duals(context, lp, multipliers) && dualBound.provesInfeasible(multipliers)
                        : unprovedClaims > 0);
        unprovedClaims += proved ? 0 : 1;
        return proved ? LpOutcome.INFEASIBLE : LpOutcome.DOUBTFUL;
    }

    /** With no costs an LP cannot be unbounded, so solving that tells the two cases apart. */
    private LpOutcome checkUnbounded() {
        double[] costs = lp.costs.clone();
        if (!lp.canBeUnbounded()) {
            return LpOutcome.DOUBTFUL;
        }
        minimize(0, 0);
        LpOutcome withoutCosts = solve();
        System.arraycopy(costs, 0, lp.costs, 0, costs.length);
        send(ScaledSolver::sendCosts);
        return withoutCosts == LpOutcome.SOLVED ? LpOutcome.UNBOUNDED : withoutCosts;
    }

    private ScaledSolver liveSolver() {
        if (solver == null) {
            solver = new ScaledSolver(
                    suitsTableau()
                            ? new DenseSolver(meter.part(BuiltInTechnique.DENSE_SIMPLEX))
                            : context.open(Workload.repeatedLps()),
                    lp,
                    paddedSolvesLeft > 0);
            solver.sendAdditions();
        }
        return solver;
    }

    private boolean suitsTableau() {
        return context.isOn(BuiltInTechnique.DENSE_SIMPLEX.id())
                && hasDuals
                && hasBasis
                && backendSolvesLeft == 0
                && paddedSolvesLeft == 0
                && DenseSolver.suits(lp);
    }

    private boolean isDense() {
        return solver != null && solver.backend() instanceof DenseSolver;
    }

    /** With no live solver there is nothing to send: the next one is built from our copy. */
    private void send(Consumer<ScaledSolver> change) {
        try {
            if (solver != null) {
                change.accept(solver);
            }
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    private void fail(RuntimeException failure) {
        if (failure instanceof BackendUnavailableException) {
            throw failure;
        }
        LOG.debug("The backend failed, and is opened again", failure);
        context.warn("The backend failed on an LP (" + failure.getMessage() + "). Nothing was pruned on that LP.");
        discardSolver();
    }

    private void discardSolver() {
        if (solver != null) {
            context.release(solver.backend());
            solver = null;
        }
    }
}
