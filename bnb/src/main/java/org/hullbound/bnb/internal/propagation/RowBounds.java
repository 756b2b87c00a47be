package org.hullbound.bnb.internal.propagation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hullbound.api.model.Row;
import org.hullbound.api.solve.Tolerances;

/** Interval propagation through one row. */
public final class RowBounds {
    /** Allows for the round-off in a sum of terms. */
    private static final double ROUND_OFF = 1e-13;

    /** Less room than this counts as none, so that a row which pins its columns fixes them. Padding is well above it. */
    private static final double LAST_DIGITS = 2e-15;

    private RowBounds() {}

    /** Narrows each column to what the row's bounds and the other columns leave for it. */
    public static void propagate(Row row, Domain domain) {
        if (row.upper() < POSITIVE_INFINITY) {
            atMost(row, 1, row.upper(), domain);
        }
        if (row.lower() > NEGATIVE_INFINITY) {
            atMost(row, -1, -row.lower(), domain);
        }
    }

    /** Propagates {@code sign * row <= limit}. */
    static void atMost(Row row, int sign, double limit, Domain domain) {
        double least = 0;
        double size = Math.abs(limit);
        double widest = 0;
        int unbounded = -1;
        for (int k = 0; k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            int column = row.column(k);
            double term = coefficient * (coefficient > 0 ? domain.lower(column) : domain.upper(column));
            if (term > NEGATIVE_INFINITY) {
                least += term;
                size += Math.abs(term);
            } else if (unbounded >= 0) {
                return;
            } else {
                unbounded = k;
            }
            double span = Math.abs(coefficient) * domain.width(column);
            widest = span > widest ? span : widest;
        }
        double room = limit - least;
        if (unbounded >= 0) {
            double coefficient = sign * row.coefficient(unbounded);
            narrow(domain, row.column(unbounded), coefficient, (room + ROUND_OFF * size) / coefficient);
        } else if (room < -Tolerances.allowedError(size) / 10) {
            domain.makeEmpty();
        } else if (room < widest) {
            boolean pins = room <= LAST_DIGITS * size && room < 1e-9 * widest;
            double padded = Math.max(room, 0) + ROUND_OFF * size;
            for (int k = 0; k < row.size(); k++) {
                double coefficient = sign * row.coefficient(k);
                int column = row.column(k);
                double end = coefficient > 0 ? domain.lower(column) : domain.upper(column);
                // A tiny end may be another bound's padding, and fixing the column there would cut off its true value.
                double slack = pins && (end == 0 || room <= ROUND_OFF * Math.abs(coefficient * end)) ? 0 : padded;
                if (Math.abs(coefficient) * domain.width(column) > Math.max(slack, 1e3 * ROUND_OFF * size)) {
                    narrow(domain, column, coefficient, end + slack / coefficient);
                }
            }
        }
    }

    private static void narrow(Domain domain, int column, double coefficient, double bound) {
        domain.restrict(
                column, coefficient > 0 ? NEGATIVE_INFINITY : bound, coefficient > 0 ? bound : POSITIVE_INFINITY);
    }
}
