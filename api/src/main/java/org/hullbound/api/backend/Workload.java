package org.hullbound.api.backend;

/**
 * What a solver is opened for, so that the backend can pick its settings.
 *
 * @param repeated true for many small changes, each followed by a warm LP solve: no presolve, one thread, and rows and
 *     bounds held to 1e-7 or better. False for a single solve with the backend's own defaults.
 * @param threads how many threads a single solve may use
 * @param gap the relative gap at which a MIP counts as optimal
 */
public record Workload(boolean repeated, int threads, double gap) {
    public static Workload repeatedLps() {
        return new Workload(true, 1, 0);
    }

    public static Workload singleSolve(int threads, double gap) {
        return new Workload(false, threads, gap);
    }
}
