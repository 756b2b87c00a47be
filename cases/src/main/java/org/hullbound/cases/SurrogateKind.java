package org.hullbound.cases;

import java.util.Locale;

/** The sort of network that a case embeds. */
public enum SurrogateKind {
    /** An input convex network, or a negated one where the data is concave. */
    ICNN,
    /** An ordinary feedforward network of the same size. */
    FNN;

    /** {@code "icnn"} or {@code "fnn"}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
