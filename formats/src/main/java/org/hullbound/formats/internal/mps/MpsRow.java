package org.hullbound.formats.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalDouble;
import org.hullbound.formats.internal.linear.Terms;

/** A row of an MPS file, whose parts come from four sections. */
final class MpsRow {
    final char type;
    final int offset;
    final Terms terms = new Terms();
    OptionalDouble side = OptionalDouble.empty();
    OptionalDouble range = OptionalDouble.empty();

    /** The type is N for no limit, or L, G or E. */
    MpsRow(char type, int offset) {
        this.type = type;
        this.offset = offset;
    }

    double lower() {
        boolean extendsDown = type == 'L' || (type == 'E' && range.orElse(0) < 0);
        return extendsDown ? beyondSide(NEGATIVE_INFINITY) : side.orElse(0);
    }

    double upper() {
        boolean extendsUp = type == 'G' || (type == 'E' && range.orElse(0) > 0);
        return extendsUp ? beyondSide(POSITIVE_INFINITY) : side.orElse(0);
    }

    private double beyondSide(double direction) {
        return range.isEmpty() ? direction : side.orElse(0) + Math.copySign(range.getAsDouble(), direction);
    }
}
