package org.hullbound.bnb.internal.context;

/** Unwinds a solve that has reached a limit. {@link SolveContext#stopReason()} says which. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoppedException() {
        super(null, null, false, false);
    }
}
