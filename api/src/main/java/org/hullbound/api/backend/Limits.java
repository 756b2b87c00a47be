package org.hullbound.api.backend;

import static java.lang.Double.POSITIVE_INFINITY;

/**
 * Limits on one call of {@link LinearSolver#solve}, counted from its start.
 *
 * @param seconds wall time; may be infinite
 * @param nodes MIP nodes; {@link Long#MAX_VALUE} for none
 */
public record Limits(double seconds, long nodes) {
    public static final Limits NONE = seconds(POSITIVE_INFINITY);

    public static Limits seconds(double seconds) {
        return new Limits(seconds, Long.MAX_VALUE);
    }
}
