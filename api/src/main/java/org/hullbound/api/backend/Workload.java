package org.hullbound.api.backend;

/** What a solver is opened for, so that the backend can pick its settings. Immutable. */
public final class Workload {
    private final boolean repeated;
    private final int threads;
    private final double gap;

    private Workload(boolean repeated, int threads, double gap) {
        this.repeated = repeated;
        this.threads = threads;
        this.gap = gap;
    }

    /** Many small changes, each followed by a warm LP solve: no presolve, one thread, and rows and bounds held to 1e-7. */
    public static Workload repeatedLps() {
        return new Workload(true, 1, 0);
    }

    /** One LP or MIP, with presolve and whatever else suits a single solve. */
    public static Workload singleSolve(int threads, double gap) {
        return new Workload(false, threads, gap);
    }

    /** True for {@link #repeatedLps()}. */
    public boolean repeated() {
        return repeated;
    }

    /** How many threads the solver may use. */
    public int threads() {
        return threads;
    }

    /** The relative gap at which a MIP counts as optimal. */
    public double gap() {
        return gap;
    }

    @Override
    public String toString() {
        return repeated ? "repeated LPs" : "a single solve on " + threads + " threads, to a gap of " + gap;
    }
}
