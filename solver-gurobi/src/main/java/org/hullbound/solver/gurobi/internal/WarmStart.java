package org.hullbound.solver.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hullbound.api.backend.BasisStatus;

/**
 * A suggested basis that waits for the next solve, and follows the model's changes until then. Gurobi wants a status for
 * every variable and constraint, and start information that is set before a change may be discarded by it.
 */
final class WarmStart {
    private final List<BasisStatus> columns;
    private final List<BasisStatus> rows;

    WarmStart(BasisStatus[] columns, int columnCount, BasisStatus[] rows, int rowCount) {
        this.columns = new ArrayList<>(Arrays.asList(columns).subList(0, columnCount));
        this.rows = new ArrayList<>(Arrays.asList(rows).subList(0, rowCount));
    }

    static BasisStatus status(int vBasis) {
        return switch (vBasis) {
            case GRB.BASIC -> BasisStatus.BASIC;
            case GRB.NONBASIC_LOWER -> BasisStatus.AT_LOWER;
            case GRB.NONBASIC_UPPER -> BasisStatus.AT_UPPER;
            default -> BasisStatus.FREE;
        };
    }

    void addColumn(double lower, double upper) {
        BasisStatus withoutLower = Double.isFinite(upper) ? BasisStatus.AT_UPPER : BasisStatus.FREE;
        columns.add(Double.isFinite(lower) ? BasisStatus.AT_LOWER : withoutLower);
    }

    void addRows(int count) {
        rows.addAll(Collections.nCopies(count, BasisStatus.BASIC));
    }

    void deleteRows(int count, int[] rising) {
        for (int k = count - 1; k >= 0; k--) {
            rows.remove(rising[k]);
        }
    }

    /** The manual does not say what becomes of a basis of the wrong size, so Gurobi gets none. */
    void sendTo(GurobiModel model, RowTable table) {
        int[] vBasis = columns.stream().mapToInt(WarmStart::code).toArray();
        int[] cBasis = table.cBasis(rows.toArray(BasisStatus[]::new));
        long basic = IntStream.concat(Arrays.stream(vBasis), Arrays.stream(cBasis))
                .filter(code -> code == GRB.BASIC)
                .count();
        if (basic == cBasis.length) {
            model.setBasis(vBasis, cBasis);
        }
    }

    private static int code(BasisStatus status) {
        return switch (status) {
            case BASIC -> GRB.BASIC;
            case AT_LOWER -> GRB.NONBASIC_LOWER;
            case AT_UPPER -> GRB.NONBASIC_UPPER;
            case FREE -> GRB.SUPERBASIC;
        };
    }
}
