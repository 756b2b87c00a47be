package org.hullbound.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hullbound.api.solve.Cause;
import org.hullbound.api.solve.Status;

/**
 * What a result file claims. None of it has been checked against a model.
 *
 * @param status why the solve ended
 * @param objective the objective of the point
 * @param bound the proven bound
 * @param values the point by variable name, in the file's order; empty where there is none
 * @param boundVerified whether the file says that hullbound's own checks carry the bound
 * @param cause why the problem is infeasible, where the file says so
 */
public record SavedResult(
        Status status,
        OptionalDouble objective,
        OptionalDouble bound,
        Map<String, Double> values,
        boolean boundVerified,
        Optional<Cause> cause) {
    public SavedResult {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** A result with no cause, whose bound is not verified. */
    public SavedResult(Status status, OptionalDouble objective, OptionalDouble bound, Map<String, Double> values) {
        this(status, objective, bound, values, false, Optional.empty());
    }
}
