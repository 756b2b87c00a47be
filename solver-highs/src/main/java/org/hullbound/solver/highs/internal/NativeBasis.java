package org.hullbound.solver.highs.internal;

import org.hullbound.api.backend.BasisStatus;

/** Reads and writes an instance's simplex basis. */
final class NativeBasis {
    /** By {@code HighsBasisStatus}. Its last value is "not basic", with no side. */
    private static final BasisStatus[] STATUSES = {
        BasisStatus.AT_LOWER, BasisStatus.BASIC, BasisStatus.AT_UPPER, BasisStatus.FREE, BasisStatus.AT_LOWER
    };

    private final Instance highs;
    private final NativeModel model;

    NativeBasis(Instance highs, NativeModel model) {
        this.highs = highs;
        this.model = model;
    }

    void read(BasisStatus[] columns, BasisStatus[] rows) {
        fetch();
        for (int j = 0; j < model.columns(); j++) {
            columns[j] = STATUSES[highs.indices.getInt(j)];
        }
        for (int i = 0; i < model.rows(); i++) {
            rows[i] = STATUSES[highs.starts.getInt(i)];
        }
    }

    /** Whether the instance's basis, which must be valid, is this one. */
    boolean matches(BasisStatus[] columns, BasisStatus[] rows) {
        fetch();
        return matches(highs.indices, columns, model.columns()) && matches(highs.starts, rows, model.rows());
    }

    /** HiGHS mends a singular or incomplete basis itself. */
    void write(BasisStatus[] columns, BasisStatus[] rows) {
        long handle = highs.handle();
        long columnsAt = stage(highs.indices, columns, model.columns());
        long rowsAt = stage(highs.starts, rows, model.rows());
        if (CApi.Highs_setBasis(handle, columnsAt, rowsAt) == CApi.ERROR) {
            highs.forgetSolves();
        }
    }

    private void fetch() {
        long handle = highs.handle();
        long columnsAt = highs.indices.reserve(model.columns()).address();
        long rowsAt = highs.starts.reserve(model.rows()).address();
        highs.check(CApi.Highs_getBasis(handle, columnsAt, rowsAt), "give its basis");
    }

    private static boolean matches(NativeArray codes, BasisStatus[] statuses, int count) {
        for (int k = 0; k < count; k++) {
            if (STATUSES[codes.getInt(k)] != statuses[k]) {
                return false;
            }
        }
        return true;
    }

    private static long stage(NativeArray codes, BasisStatus[] statuses, int count) {
        codes.reserve(count);
        for (int k = 0; k < count; k++) {
            codes.setInt(k, code(statuses[k]));
        }
        return codes.address();
    }

    private static int code(BasisStatus status) {
        return switch (status) {
            case AT_LOWER -> 0;
            case BASIC -> 1;
            case AT_UPPER -> 2;
            case FREE -> 3;
        };
    }
}
