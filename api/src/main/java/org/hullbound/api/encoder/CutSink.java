package org.hullbound.api.encoder;

import org.hullbound.api.model.Row;

/** Takes the cuts of an {@link Encoding}. */
public interface CutSink {
    /** A row that holds wherever the search may go. */
    void global(Row row);

    /** A row that holds in the present box, and so in the boxes inside it. */
    void local(Row row);
}
