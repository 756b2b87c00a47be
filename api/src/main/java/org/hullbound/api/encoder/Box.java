package org.hullbound.api.encoder;

/** A view of the bounds of all columns. It changes as the search moves, so read it afresh in every call. */
public interface Box {
    double lower(int column);

    double upper(int column);

    default double width(int column) {
        return upper(column) - lower(column);
    }

    default double middle(int column) {
        return 0.5 * lower(column) + 0.5 * upper(column);
    }

    /** The value inside the column's bounds that is nearest to the given one. */
    default double clamp(int column, double value) {
        return Math.max(lower(column), Math.min(upper(column), value));
    }
}
