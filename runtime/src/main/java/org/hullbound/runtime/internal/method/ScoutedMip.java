package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.encoder.Box;
import org.hullbound.api.model.Model;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.context.StoppedException;
import org.hullbound.bnb.internal.heuristics.Scout;
import org.hullbound.bnb.internal.program.LinearProgram;

/**
 * A MIP for the backend, with our heuristics before it, and beside it where there is a thread to spare. They see the
 * predictors whole, and so find points that a MIP solver finds late or never.
 *
 * @param setup the solve
 * @param box bounds that hold in every solution
 * @param formulation what the backend gets
 */
record ScoutedMip(Setup setup, Box box, WholeFormulation formulation) implements Approach {
    /** How much fruitless work, in small LPs, the backend waits for. An easy MIP takes about as long itself. */
    private static final double PATIENCE_FOR_EACH_INTEGER = 5;

    /** On one thread, the heuristics get a second turn once so many nodes have not moved the bound. */
    private static final long RESTING_NODES = 150;

    @Override
    public Method method() {
        return formulation.method();
    }

    @Override
    public String explanation() {
        return formulation.explanation() + " The heuristics give it a start.";
    }

    @Override
    public Optional<LinearProgram> backendMip() {
        return formulation.backendMip();
    }

    @Override
    public Outcome solve(Scoreboard board) {
        Model model = setup.model();
        Scout scout = new Scout(
                setup.catalog().heuristics(),
                board.incumbent(),
                box,
                () -> board.incumbent().isProvedBy(board.bound()));
        long integers = model.variables().stream().filter(model::isInteger).count();
        scout.search(setup.context(), PATIENCE_FOR_EACH_INTEGER * (double) integers);
        int threads = setup.options().threads();
        return threads == 1
                ? inTurns(board, scout)
                : scout.beside(setup.context(), () -> formulation.solve(board, threads - 1, Long.MAX_VALUE));
    }

    /** Where the backend's bound comes to rest near the incumbent, what is missing is likely a point. */
    private Outcome inTurns(Scoreboard board, Scout scout) {
        Meter meter = setup.context().meter();
        double before = meter.work();
        Outcome outcome = formulation.solve(board, 1, RESTING_NODES);
        if (outcome.status() != Status.NUMERICAL_TROUBLE || !formulation.hasPaused()) {
            return outcome;
        }
        try {
            scout.search(setup.context(), meter.work() - before);
            outcome = board.outcome(Status.NUMERICAL_TROUBLE);
            return outcome.status() == Status.OPTIMAL ? outcome : formulation.solve(board, 1, Long.MAX_VALUE);
        } catch (StoppedException e) {
            return board.outcome(Status.NUMERICAL_TROUBLE);
        }
    }
}
