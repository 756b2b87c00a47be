package org.hullbound.api.encoder;

import org.hullbound.api.model.Row;

/** Takes the cuts of an {@link Encoding}. */
@FunctionalInterface
public interface CutSink {
    /** Offers a row that holds in the present box. The search uses it there and in the boxes inside it, only. */
    void add(Row row);

    /** Offers a row that holds in the whole box for which the surrogate was encoded, so that any node may use it. */
    default void addGlobal(Row row) {
        add(row);
    }
}
