package org.hullbound.solver.highs.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Locale;

/** The names of HiGHS's options, of their choices and of its results, in native memory. */
@SuppressWarnings("ImmutableEnumChecker") // The memory is written once.
enum Key {
    OUTPUT_FLAG,
    THREADS,
    PRESOLVE,
    SOLVER,
    TIME_LIMIT,
    MIP_REL_GAP,
    MIP_MAX_NODES,
    SIMPLEX_STRATEGY,
    SIMPLEX_ITERATION_LIMIT,
    SIMPLEX_DUAL_EDGE_WEIGHT_STRATEGY,
    PRIMAL_SIMPLEX_BOUND_PERTURBATION_MULTIPLIER,
    SMALL_MATRIX_VALUE,

    CHOOSE,
    OFF,
    SIMPLEX,
    IPX,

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
