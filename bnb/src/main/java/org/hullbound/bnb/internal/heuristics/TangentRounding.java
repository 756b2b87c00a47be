package org.hullbound.bnb.internal.heuristics;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;

/** Gives the integers of a {@link TangentLp} whole values, and changes them where that costs nothing. For one thread. */
final class TangentRounding {
    /** Inputs stay this near the centre while integers are rounded, unless the rows then leave no point. */
    private static final double STEP_LIMIT = 0.03;

    /** One in so many fractional integers is rounded before the next LP. */
    private static final int BATCH = 5;

    private record Move(int column, double lower, double upper, double damage) {
        Move opposite() {
            return lower == NEGATIVE_INFINITY
                    ? new Move(column, upper + 1, POSITIVE_INFINITY, damage)
                    : new Move(column, NEGATIVE_INFINITY, lower - 1, damage);
        }
    }

    private final TangentLp lp;
    private final LinearProgram program;
    private final Domain domain;
    private final Propagator propagator;
    private final int[] integers;
    private final BitSet ofSurrogates = new BitSet();

    TangentRounding(TangentLp lp, Model model) {
        this.lp = lp;
        this.program = lp.program();
        this.domain = lp.domain();
        this.propagator = Propagator.ofRows(program, domain);
        this.integers = program.integers();
        model.surrogates().stream()
                .flatMap(surrogate -> Stream.concat(surrogate.inputs().stream(), surrogate.outputs().stream()))
                .forEach(variable -> ofSurrogates.set(variable.index()));
    }

    /** Makes the box the domain. Returns false where the rows leave no point in it. */
    boolean enter(Box box) {
        domain.undo(0);
        for (int column = 0; column < lp.centre().length; column++) {
            boolean whole = domain.isInteger(column);
            domain.impose(
                    column,
                    whole ? Math.ceil(box.lower(column) - Tolerances.FEASIBILITY) : box.lower(column),
                    whole ? Math.floor(box.upper(column) + Tolerances.FEASIBILITY) : box.upper(column));
        }
        return !domain.isEmpty() && propagator.propagateFrom(0);
    }

    /** Rounds the safest integers first, while the tangents follow the point. Returns whether the centre became whole. */
    boolean dive() {
        if (!follow()) {
            return false;
        }
        // General integers can stay fractional for ever.
        for (int step = 0; step < 2 * integers.length + 10; step++) {
            List<Move> moves = roundings(lp.centre());
            if (moves.isEmpty()) {
                return true;
            }
            long harmless = moves.stream().filter(move -> move.damage() == 0).count();
            int batch = (int) Math.max(harmless, moves.size() / BATCH);
            Move first = moves.get(0);
            if (!(batch > 1 && tryMoves(moves.subList(0, batch)))
                    && !tryMoves(List.of(first))
                    && !tryMoves(List.of(first.opposite()))) {
                return false;
            }
        }
        return false;
    }

    /**
     * Moves by one step each integer that the last LP wants moved, and whose rows hold either way. A binary that picks
     * a sign is such a one where the quantity has reached 0, and the descent can then go on across that border.
     *
     * @return whether the point has changed
     */
    boolean slide(double[] point) {
        boolean changed = false;
        for (int column : integers) {
            double gain = -lp.reducedCost(column);
            double old = point[column];
            double value = program.clamp(column, Math.rint(old) + Math.signum(gain));
            if (Math.abs(gain) > 1e-9 && Math.abs(value - old) > 0.5 && !ofSurrogates.get(column)) {
                if (damage(point, column, value) == 0) {
                    point[column] = value;
                    changed = true;
                }
            }
        }
        return changed;
    }

    private List<Move> roundings(double[] point) {
        List<Move> moves = new ArrayList<>();
        for (int column : integers) {
            double value = domain.clamp(column, point[column]);
            if (Math.abs(value - Math.rint(value)) > Tolerances.FEASIBILITY) {
                double below = Math.floor(value);
                double down = damage(point, column, below);
                // Switching something on decides more than switching it off.
                double up = 0.9 * damage(point, column, below + 1);
                moves.add(
                        up < down || (up == down && value - below >= 0.5)
                                ? new Move(column, below + 1, POSITIVE_INFINITY, up)
                                : new Move(column, NEGATIVE_INFINITY, below, 2 * down));
            }
        }
        moves.sort(Comparator.comparingDouble(Move::damage));
        return moves;
    }

    /** By how much the column's rows would be violated at that value, in the column's own units. */
    private double damage(double[] point, int column, double value) {
        double old = point[column];
        point[column] = value;
        double worst = 0;
        for (Row row : program.rowsOf(column)) {
            double violation = row.violation(point);
            for (int k = 0; violation > 0 && k < row.size(); k++) {
                if (row.column(k) == column) {
                    worst = Math.max(worst, violation / Math.abs(row.coefficient(k)));
                    break;
                }
            }
            if (worst >= 1) {
                break;
            }
        }
        point[column] = old;
        return worst < 1e-8 ? 0 : worst;
    }

    private boolean tryMoves(List<Move> moves) {
        int mark = domain.mark();
        for (Move move : moves) {
            int before = domain.mark();
            domain.impose(move.column(), move.lower(), move.upper());
            if (domain.isEmpty() || !propagator.propagateFrom(before)) {
                domain.undo(before);
            }
        }
        if (domain.mark() > mark && follow()) {
            return true;
        }
        domain.undo(mark);
        return false;
    }

    private boolean follow() {
        if (lp.solve(STEP_LIMIT) || lp.solve(6 * STEP_LIMIT) || lp.solve(1)) {
            lp.moveTo(lp.point());
            return true;
        }
        return false;
    }
}
