package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;

/** How a method ended, and with which point. */
record Outcome(Status status, Optional<Solution> solution) {
    /** From an {@link Approach}, this speaks of its relaxation only. What that means for the problem is still to be found. */
    static final Outcome UNBOUNDED_RELAXATION = new Outcome(Status.UNBOUNDED, Optional.empty());
}
