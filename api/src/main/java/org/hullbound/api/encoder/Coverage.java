package org.hullbound.api.encoder;

/** How much of {@code y = f(x)} an {@link Offer} takes on. */
public enum Coverage {
    /** All of it, on every side that matters. */
    GRAPH,
    /** {@code y >= f(x)} for convex outputs, and {@code y <= f(x)} for concave ones. */
    EASY_SIDE,
    /** The other side of convex and concave outputs. It is paired with the best offer for the easy side. */
    HARD_SIDE,
    /** Extra strength, beside whichever encoders are chosen. Every such offer is taken. */
    SUPPLEMENT
}
