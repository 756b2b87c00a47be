package org.hullbound.solver.highs.internal;

import com.sun.jna.Callback;

/**
 * The part of {@code highs_c_api.h} that we call, bound by JNA's direct mapping. Pointers travel as {@code long}, which
 * JNA passes on without converting or copying anything.
 */
final class CApi {
    static final long NULL = 0;
    static final int ERROR = -1;

    private CApi() {}

    /** {@code HighsCCallbackType}. */
    public interface Listener extends Callback {
        void invoke(int type, long message, long dataOut, long dataIn, long userData);
    }

    static native int Highs_versionMajor();

    static native int Highs_versionMinor();

    static native int Highs_versionPatch();

    static native int Highs_getSizeofHighsInt(long highs);

    static native long Highs_create();

    static native void Highs_destroy(long highs);

    static native int Highs_setStringOptionValue(long highs, long option, long value);

    static native int Highs_setBoolOptionValue(long highs, long option, int value);

    static native int Highs_setIntOptionValue(long highs, long option, int value);

    static native int Highs_setDoubleOptionValue(long highs, long option, double value);

    static native int Highs_addCols(
            long highs, int count, long costs, long lower, long upper, int terms, long starts, long rows, long values);

    static native int Highs_addRows(
            long highs, int count, long lower, long upper, int terms, long starts, long columns, long values);

    static native int Highs_deleteColsByRange(long highs, int first, int last);

    static native int Highs_deleteRowsBySet(long highs, int count, long rows);

    static native int Highs_changeColsBoundsBySet(long highs, int count, long columns, long lower, long upper);

    static native int Highs_changeRowBounds(long highs, int row, double lower, double upper);

    static native int Highs_changeColsCostBySet(long highs, int count, long columns, long costs);

    static native int Highs_changeColsIntegralityBySet(long highs, int count, long columns, long kinds);

    static native int Highs_getNumNz(long highs);

    static native int Highs_run(long highs);

    static native int Highs_clearSolver(long highs);

    static native int Highs_zeroAllClocks(long highs);

    static native void Highs_resetGlobalScheduler(int blocking);

    static native int Highs_getModelStatus(long highs);

    static native double Highs_getObjectiveValue(long highs);

    static native int Highs_getIntInfoValue(long highs, long info, long value);

    static native int Highs_getInt64InfoValue(long highs, long info, long value);

    static native int Highs_getDoubleInfoValue(long highs, long info, long value);

    static native int Highs_getSolution(long highs, long columnValues, long columnDuals, long rowValues, long rowDuals);

    static native int Highs_getDualRay(long highs, long exists, long ray);

    static native int Highs_getBasis(long highs, long columns, long rows);

    static native int Highs_setBasis(long highs, long columns, long rows);

    static native int Highs_setSolution(long highs, long columnValues, long rowValues, long columnDuals, long rowDuals);

    static native int Highs_setCallback(long highs, Listener listener, long userData);

    static native int Highs_startCallback(long highs, int type);

    static native int Highs_stopCallback(long highs, int type);
}
