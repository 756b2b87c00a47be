package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.solve.Method;
import org.hullbound.bnb.internal.program.LinearProgram;

/** A method, set up for one problem. */
interface Approach {
    Method method();

    /** How it treats this problem, and why. */
    String explanation();

    Outcome solve(Scoreboard board);

    /** The first MIP that is left to the backend. Empty where the bound rests on none. */
    default Optional<LinearProgram> backendMip() {
        return Optional.empty();
    }
}
