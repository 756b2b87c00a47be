package org.hullbound.solver.highs.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Locale;

/** The options and results that are used between solves, with their names in native memory. */
@SuppressWarnings("ImmutableEnumChecker") // The memory is written once.
enum Key {
    TIME_LIMIT,
    MIP_MAX_NODES,
    SIMPLEX_STRATEGY,
    SIMPLEX_ITERATION_LIMIT,
    SIMPLEX_ITERATION_COUNT,
    BASIS_VALIDITY,
    PRIMAL_SOLUTION_STATUS,
    MIP_NODE_COUNT,
    MIP_DUAL_BOUND;

    private final Memory text = new Memory(name().length() + 1L);

    Key() {
        text.setString(0, name().toLowerCase(Locale.ROOT), "US-ASCII");
    }

    long address() {
        return Pointer.nativeValue(text);
    }
}
