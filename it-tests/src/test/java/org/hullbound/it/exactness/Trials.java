package org.hullbound.it.exactness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.runtime.Hullbound;

/** Tries problems in one way on all cores, and keeps the tally. */
final class Trials {
    /** Falsehoods, exceptions, and refusals without cause. */
    final List<String> faults = Collections.synchronizedList(new ArrayList<>());

    /** Solves that ended without the answer, but for those in {@link #outOfNodes}. */
    final List<String> unfinished = Collections.synchronizedList(new ArrayList<>());

    /** The names of the parts of the search that have achieved something. */
    final Set<String> effective = new HashSet<>();

    final int count;
    int branched;

    /** Rugged problems that reached their low node limit. Their bounds and points are still judged. */
    int outOfNodes;

    private final Way way;
    private final Hullbound solver;

    Trials(Way way, Hullbound solver, List<Problem> problems) {
        this.way = way;
        this.solver = solver;
        List<Problem> taken = problems.stream().filter(way::takes).toList();
        this.count = taken.size();
        taken.parallelStream().forEach(this::attempt);
    }

    private void attempt(Problem plain) {
        Problem problem = way.disguise().apply(plain);
        SolveOptions options = way.optionsFor(problem, solver.plugins());
        String label = problem + (options.switchedOff().isEmpty() ? "" : " without " + options.switchedOff());
        try {
            judge(label, problem, solver.solve(problem.model(), options));
        } catch (InvalidInputException e) {
            if (!way.mayRefuse(plain.model())) {
                faults.add(label + " is refused: " + e.fault());
            }
        } catch (RuntimeException e) {
            faults.add(label + ": " + e);
        }
    }

    private synchronized void judge(String label, Problem problem, SolveResult result) {
        problem.falsehoodIn(result).ifPresent(what -> faults.add(label + ": " + what));
        if (problem.isRugged() && result.status() == Status.NODE_LIMIT) {
            outOfNodes++;
        } else if (result.status() != problem.truth().status()) {
            unfinished.add(label + ": " + result.status());
        }
        branched += result.nodes() > 1 ? 1 : 0;
        result.statistics().stream().filter(part -> part.effect() > 0).forEach(part -> effective.add(part.name()));
        // A table is rows alone, so it has no statistics.
        if (result.route().reason().contains("gets table")) {
            effective.add("table");
        }
    }
}
