package org.hullbound.runtime.internal.method;

import java.util.Optional;
import org.hullbound.api.solve.Solution;
import org.hullbound.api.solve.Status;
import org.hullbound.bnb.internal.run.Run;

/** How a method ended, and with which point. */
record Outcome(Status status, Optional<Solution> solution) {
    /** What the run has proved, or else why it stopped, or else the given status. */
    static Outcome of(Run run, Status otherwise) {
        return new Outcome(run.conclude(otherwise), run.incumbent().solution());
    }
}
