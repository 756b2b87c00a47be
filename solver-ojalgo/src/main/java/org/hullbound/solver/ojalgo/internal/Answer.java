package org.hullbound.solver.ojalgo.internal;

import org.hullbound.api.backend.LinearStatus;

/**
 * How an LP ended.
 *
 * @param point the optimum, or empty
 * @param multipliers the duals at an optimum, the proof of infeasibility, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Answer(LinearStatus status, double[] point, double[] multipliers) {
    static Answer of(LinearStatus status) {
        return new Answer(status, new double[0], new double[0]);
    }

    boolean is(LinearStatus other) {
        return status == other;
    }
}
