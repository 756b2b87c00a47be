package org.hullbound.solver.highs.internal;

import com.sun.jna.Pointer;
import java.util.function.BooleanSupplier;
import org.hullbound.api.backend.MipObserver;
import org.jspecify.annotations.Nullable;

/** The callback of a single solve. It passes on interruption one way, and a MIP's progress the other. */
final class RunListener implements CApi.Listener {
    static final int SIMPLEX_INTERRUPT = 1;
    static final int IPM_INTERRUPT = 2;
    static final int MIP_IMPROVING_SOLUTION = 4;
    static final int MIP_INTERRUPT = 6;

    // Offsets in HighsCallbackDataOut.
    private static final int OBJECTIVE = 40;
    private static final int NODES = 48;
    private static final int DUAL_BOUND = 72;
    private static final int SOLUTION = 88;

    private final BooleanSupplier interrupted;
    private MipObserver observer = MipObserver.NONE;
    private int columns;
    private long start;
    private double seconds;
    private MipResult progress = MipResult.NONE;
    private @Nullable Throwable failure;

    RunListener(BooleanSupplier interrupted) {
        this.interrupted = interrupted;
    }

    synchronized void begin(MipObserver newObserver, int columnCount, double timeLimit) {
        start = System.nanoTime();
        seconds = timeLimit;
        observer = newObserver;
        columns = columnCount;
        progress = MipResult.NONE;
        failure = null;
    }

    synchronized double secondsLeft() {
        return Math.max(0, seconds - 1e-9 * (double) (System.nanoTime() - start));
    }

    /** What has been heard so far. The observer hears no more, and what it threw is thrown here. */
    synchronized MipResult end() {
        observer = MipObserver.NONE;
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return progress;
    }

    @Override
    public synchronized void invoke(int type, long message, long dataOut, long dataIn, long userData) {
        try {
            if (type != SIMPLEX_INTERRUPT && type != IPM_INTERRUPT && failure == null) {
                report(type, new Pointer(dataOut));
            }
        } catch (RuntimeException | Error e) {
            // It cannot cross the native frames.
            failure = e;
        }
        if (type != MIP_IMPROVING_SOLUTION) {
            // The interior point method loses its time limit if presolve has used all of it.
            boolean overdue = type == IPM_INTERRUPT && secondsLeft() == 0;
            new Pointer(dataIn).setInt(0, failure != null || overdue || interrupted.getAsBoolean() ? 1 : 0);
        }
    }

    private void report(int type, Pointer data) {
        if (type == MIP_IMPROVING_SOLUTION) {
            double[] point = data.getPointer(SOLUTION).getDoubleArray(0, columns);
            progress = progress.withPoint(point, data.getDouble(OBJECTIVE));
            observer.onPoint(point.clone());
            return;
        }
        long nodes = data.getLong(NODES);
        double bound = data.getDouble(DUAL_BOUND);
        // An infinite bound claims infeasibility, which is believed only once it is confirmed.
        if (bound < Double.POSITIVE_INFINITY && (nodes != progress.nodes() || bound != progress.bound())) {
            progress = progress.withBound(nodes, bound);
            observer.onBound(nodes, bound);
        }
    }
}
