package org.hullbound.cli.internal.solve;

import java.util.List;
import java.util.function.Consumer;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Progress;
import org.hullbound.api.solve.Route;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.SolveListener;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Solver;
import org.hullbound.cli.internal.terminal.Interruption;

/** One solve that ends soon after Ctrl-C, even where the backend is deaf to it. */
final class InterruptibleSolve implements SolveListener {
    private final Interruption interruption;
    private final List<SolveListener> listeners;
    private final Trace trace;
    private boolean abandoned;

    InterruptibleSolve(Interruption interruption, List<SolveListener> listeners, Trace trace) {
        this.interruption = interruption;
        this.listeners = List.copyOf(listeners);
        this.trace = trace;
    }

    SolveResult run(Solver solver, Model model, SolveOptions options) {
        return interruption
                .unlessOverdue("solve", () -> solver.solve(model, options, this))
                .orElseGet(this::abandon);
    }

    private synchronized SolveResult abandon() {
        abandoned = true;
        return trace.soFar("The solver did not stop in time, so this is the last state that it reported.");
    }

    @Override
    public void onStart(Route route) {
        tell(listener -> listener.onStart(route));
    }

    @Override
    public void onProgress(Progress progress) {
        tell(listener -> listener.onProgress(progress));
    }

    @Override
    public void onSolution(Solution solution, Progress progress) {
        tell(listener -> listener.onSolution(solution, progress));
    }

    @Override
    public boolean shouldStop() {
        return interruption.isRequested();
    }

    private synchronized void tell(Consumer<SolveListener> event) {
        if (!abandoned) {
            listeners.forEach(event);
        }
    }
}
