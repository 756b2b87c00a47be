package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.solve.Method;
import org.hullbound.bnb.internal.program.Program;

/** A method, set up for one problem. */
interface Approach {
    Method method();

    /** How it treats this problem, in a sentence. */
    String explanation();

    Outcome solve();

    /** After a solve, the first MIP that was left to the backend. Empty where the bound rests on none. */
    Optional<Program> backendMip();
}
