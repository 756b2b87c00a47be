package org.hullbound.runtime.internal.method;

import org.hullbound.api.solve.Method;

/** A method, set up for one problem. */
interface Approach {
    Method method();

    /** How it treats this problem, in a sentence. */
    String explanation();

    Outcome solve();

    /** After {@link #solve}: whether its bound rests on the word of the backend's MIP solver. */
    boolean reliesOnMipSolver();
}
