package org.hullbound.solver.highs.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hullbound.api.backend.BackendException;
import org.hullbound.api.backend.LinearStatus;

/** One native {@code Highs} object: its life, options and results, and the memory for its calls' arguments. */
final class Instance implements AutoCloseable {
    /** Passed on from a run that reached {@link Key#SIMPLEX_ITERATION_LIMIT}. */
    static final int ITERATION_LIMIT = 14;

    final NativeArray starts = new NativeArray();
    final NativeArray indices = new NativeArray();
    final NativeArray values = new NativeArray();
    final NativeArray lower = new NativeArray();
    final NativeArray upper = new NativeArray();

    private final NativeArray scalar = new NativeArray();
    private final Map<Key, Integer> options = new EnumMap<>(Key.class);
    private double timeLimit = Double.POSITIVE_INFINITY;
    private long handle = CApi.Highs_create();
    private boolean rejected;

    Instance() {
        checkOption(CApi.Highs_setBoolOptionValue(handle, Key.OUTPUT_FLAG.address(), 0), Key.OUTPUT_FLAG);
    }

    /** The pointer for a call. After a rejected call, HiGHS could crash on the next one. */
    long handle() {
        if (handle == CApi.NULL) {
            throw new IllegalStateException("The solver is closed.");
        }
        if (rejected) {
            throw new BackendException("HiGHS rejected an earlier call, so this solver cannot be used again.");
        }
        return handle;
    }

    void check(int returnCode, String action) {
        if (returnCode == CApi.ERROR) {
            rejected = true;
            throw new BackendException("HiGHS refused to " + action + ".");
        }
    }

    /** Only for words. HiGHS reads a number in text by the process's locale, to which 1.0E-4 may be 1. */
    void setChoice(Key option, Key choice) {
        checkOption(CApi.Highs_setStringOptionValue(handle(), option.address(), choice.address()), option);
    }

    void setDouble(Key option, double value) {
        checkOption(CApi.Highs_setDoubleOptionValue(handle(), option.address(), value), option);
    }

    void setInt(Key option, int value) {
        if (options.getOrDefault(option, -1) != value) {
            options.put(option, value);
            checkOption(CApi.Highs_setIntOptionValue(handle(), option.address(), value), option);
        }
    }

    private void checkOption(int returnCode, Key option) {
        if (returnCode == CApi.ERROR) {
            check(returnCode, "set its option " + option);
        }
    }

    /** Solves, and returns the {@code HighsModelStatus}. */
    int run(double seconds) {
        // A search's time left differs a little at every call.
        if (timeLimit < seconds || timeLimit > seconds + 0.01) {
            timeLimit = seconds;
            setDouble(Key.TIME_LIMIT, seconds);
        }
        // Otherwise the limit counts all runs together.
        check(CApi.Highs_zeroAllClocks(handle()), "reset its clocks");
        return CApi.Highs_run(handle) == CApi.ERROR ? CApi.ERROR : CApi.Highs_getModelStatus(handle);
    }

    static LinearStatus status(int modelStatus) {
        return switch (modelStatus) {
            case 7 -> LinearStatus.OPTIMAL;
            case 8 -> LinearStatus.INFEASIBLE;
            case 9 -> LinearStatus.INFEASIBLE_OR_UNBOUNDED;
            case 10 -> LinearStatus.UNBOUNDED;
            case 13 -> LinearStatus.TIME_LIMIT;
            case 16 -> LinearStatus.NODE_LIMIT;
            case 17 -> LinearStatus.INTERRUPTED;
            default -> LinearStatus.UNKNOWN;
        };
    }

    void forgetSolves() {
        check(CApi.Highs_clearSolver(handle()), "clear its solver");
    }

    /** A result of the last run, or 0 where it has none. */
    int intResult(Key key) {
        return CApi.Highs_getIntInfoValue(handle(), key.address(), scalar.address()) == 0 ? scalar.getInt(0) : 0;
    }

    long longResult(Key key) {
        return CApi.Highs_getInt64InfoValue(handle(), key.address(), scalar.address()) == 0 ? scalar.getLong(0) : 0;
    }

    /** A result of the last run, or NaN where it has none. */
    double doubleResult(Key key) {
        return CApi.Highs_getDoubleInfoValue(handle(), key.address(), scalar.address()) == 0
                ? scalar.getDouble(0)
                : Double.NaN;
    }

    double objective() {
        return CApi.Highs_getObjectiveValue(handle());
    }

    void point(double[] into, int columns) {
        long address = values.reserve(columns + 1).address();
        check(CApi.Highs_getSolution(handle(), address, CApi.NULL, CApi.NULL, CApi.NULL), "give its point");
        values.copyTo(into, columns);
    }

    /** HiGHS checks the point when it runs, and a refusal here only loses the suggestion. */
    void suggest(double[] point, int columns) {
        values.reserve(columns);
        for (int j = 0; j < columns; j++) {
            values.setDouble(j, point[j]);
        }
        CApi.Highs_setSolution(handle(), values.address(), CApi.NULL, CApi.NULL, CApi.NULL);
    }

    void rowDuals(double[] into, int rows) {
        long address = values.reserve(rows).address();
        check(CApi.Highs_getSolution(handle(), CApi.NULL, CApi.NULL, CApi.NULL, address), "give its duals");
        values.copyTo(into, rows);
    }

    boolean dualRay(double[] into, int rows) {
        // Asked for the values of a ray that it does not have, HiGHS would solve again.
        if (!askForRay(CApi.NULL) || !askForRay(values.reserve(rows).address())) {
            return false;
        }
        values.copyTo(into, rows);
        return true;
    }

    private boolean askForRay(long ray) {
        scalar.setInt(0, 0);
        return CApi.Highs_getDualRay(handle(), scalar.address(), ray) != CApi.ERROR && scalar.getInt(0) != 0;
    }

    @Override
    public void close() {
        if (handle != CApi.NULL) {
            CApi.Highs_destroy(handle);
            handle = CApi.NULL;
            List.of(starts, indices, values, lower, upper, scalar).forEach(NativeArray::close);
        }
    }
}
