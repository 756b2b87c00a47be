package org.hullbound.api.model;

/** The direction of the objective. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** The factor that turns the objective into one to minimise. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
