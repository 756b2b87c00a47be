package org.hullbound.bnb.internal.heuristics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.program.LinearProgram;
import org.hullbound.bnb.internal.propagation.Domain;
import org.hullbound.bnb.internal.propagation.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * The points one or two integer steps from a solution, one at a time: first each step alone, then pairs. Propagation
 * makes the changes that a step forces, so that opening one valve closes its rival.
 */
final class Neighbours {
    private static final int MAX_TRIES = 50;
    private static final double TERMS_IN_A_SMALL_LP = 2_000;

    private final Domain domain;
    private final Propagator propagator;
    private final int[] integers;
    private final double rowLength;
    private final Set<Long> seen = new HashSet<>();
    private final List<Step> steps = new ArrayList<>();
    private double[] centre = new double[0];
    private @Nullable Solution centreSolution;
    private int first;
    private int distance;
    private long changes;

    private record Step(int column, double value) {}

    /** The program is the user's model alone. */
    Neighbours(LinearProgram program) {
        this.domain = new Domain(program);
        this.propagator = Propagator.ofRows(program, domain);
        this.integers = program.integers();
        this.rowLength = program.rows().stream().mapToInt(Row::size).average().orElse(0);
    }

    /** The next neighbour of the incumbent. Empty where there is none, or the next few are all ruled out. */
    Optional<double[]> next(Solution incumbent) {
        if (!incumbent.equals(centreSolution)) {
            centreSolution = incumbent;
            moveTo(incumbent.toArray());
        }
        Optional<double[]> next = Optional.empty();
        for (int tries = 0;
                next.isEmpty() && tries < MAX_TRIES && distance <= steps.size() / 2 && !steps.isEmpty();
                tries++) {
            next = step();
            changes += domain.mark();
        }
        return next;
    }

    /** The work since the last call, in small LPs. */
    double takeWork() {
        double work = (double) changes * rowLength / TERMS_IN_A_SMALL_LP;
        changes = 0;
        return work;
    }

    private void moveTo(double[] solution) {
        centre = solution;
        domain.undo(0);
        steps.clear();
        for (int column : integers) {
            for (double value : new double[] {solution[column] + 1, solution[column] - 1}) {
                if (domain.clamp(column, value) == value) {
                    steps.add(new Step(column, value));
                }
            }
        }
        seen.add(key(solution));
        first = 0;
        distance = 0;
    }

    /** The next neighbour, unless the rows rule it out or it has come up before. */
    private Optional<double[]> step() {
        Step one = steps.get(first);
        Step other = steps.get((first + distance) % steps.size());
        if (++first == steps.size()) {
            first = 0;
            distance++;
        }
        domain.undo(0);
        if (!fix(one.column(), one.value()) || !fix(other.column(), other.value())) {
            return Optional.empty();
        }
        double[] point = centre.clone();
        for (int column : integers) {
            point[column] = domain.clamp(column, centre[column]);
            if (!fix(column, point[column])) {
                return Optional.empty();
            }
        }
        return seen.add(key(point)) ? Optional.of(point) : Optional.empty();
    }

    private boolean fix(int column, double value) {
        int mark = domain.mark();
        domain.impose(column, value, value);
        return propagator.propagateFrom(mark);
    }

    /** A hash is enough: a collision only skips a neighbour. */
    private long key(double[] point) {
        long hash = 0;
        for (int column : integers) {
            hash = 1_000_003 * hash + (long) point[column];
        }
        return hash;
    }
}
