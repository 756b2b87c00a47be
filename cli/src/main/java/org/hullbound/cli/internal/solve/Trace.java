package org.hullbound.cli.internal.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;

/** Remembers what a solve has reported: its latest state, and a history of bounded length. */
final class Trace implements SolveListener {
    private static final int LONGEST_HISTORY = 2000;

    private final List<Progress> history = new ArrayList<>();
    private Route route;
    private Optional<Solution> best;
    private Progress latest = new Progress(0, 0, OptionalDouble.empty(), OptionalDouble.empty(), Duration.ZERO);
    private Duration spacing = Duration.ZERO;

    /** {@code start} is the best point until the solver reports one. */
    Trace(Method requested, Optional<Solution> start) {
        best = start;
        route = new Route(requested, "none", "The solve was stopped before it chose a route.");
    }

    @Override
    public synchronized void onStart(Route chosen) {
        route = chosen;
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        latest = progress;
        if (history.isEmpty() || differs(history.get(history.size() - 1), progress)) {
            history.add(progress);
        }
        if (history.size() > LONGEST_HISTORY) {
            thin();
        }
    }

    @Override
    public synchronized void onSolution(Solution solution, Progress progress) {
        best = Optional.of(solution);
        onProgress(progress);
    }

    /** The result if the solve ended now. */
    synchronized SolveResult soFar(String warning) {
        OptionalDouble objective =
                best.stream().mapToDouble(Solution::objective).findAny();
        Progress state = new Progress(latest.nodes(), latest.openNodes(), latest.bound(), objective, latest.elapsed());
        return new SolveResult(Status.INTERRUPTED, best, route, state, List.of(warning), List.of());
    }

    synchronized List<Progress> history(Progress last) {
        return Stream.concat(history.stream(), Stream.of(last)).toList();
    }

    private boolean differs(Progress before, Progress now) {
        boolean moved =
                !before.bound().equals(now.bound()) || !before.objective().equals(now.objective());
        return moved && now.elapsed().minus(before.elapsed()).compareTo(spacing) >= 0;
    }

    /** Spaces the entries so that at most half the room is taken. */
    private void thin() {
        spacing = latest.elapsed().dividedBy(LONGEST_HISTORY / 2).plusNanos(1);
        List<Progress> all = List.copyOf(history);
        history.subList(1, history.size()).clear();
        for (Progress progress : all) {
            if (differs(history.get(history.size() - 1), progress)) {
                history.add(progress);
            }
        }
    }
}
