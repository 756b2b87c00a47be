package org.hullbound.cases.internal.bench;

/** What the benchmark's own check says of a run's answer. */
public enum Verification {
    NO_POINT,
    /** The point is feasible by a forward pass, and the result's figures fit it. */
    PASSED,
    /** A point of {@code icnn-bb} that passes but for its networks, which hold within tau. */
    WITHIN_TAU,
    FAILED
}
