package org.hullbound.formats.internal.symbolic;

import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;

/** Keeps the cost of reading in proportion to the file, since a few bytes of graph can ask for any amount of work. */
public final class Budget {
    private static final long MOST_CREDITED_BYTES = 2L * SizeLimits.FILE_BYTES;

    private long values = 30_000_000;
    private long steps = 300_000_000;
    private long creditedBytes;
    private boolean exceeded;

    /** Allows for more bytes of file. */
    public void credit(long bytes) {
        creditedBytes += bytes;
        values += 64 * bytes;
        steps += 10_000 * bytes;
        require(creditedBytes <= MOST_CREDITED_BYTES);
    }

    /** Accounts for values that are about to be stored. */
    public void store(long count) {
        values -= count;
        require(values >= 0);
    }

    public boolean hasRoomFor(long count) {
        return count <= values;
    }

    public void work(long count) {
        steps -= count;
        require(steps >= 0);
    }

    /** Whether a limit has been passed, so that no other way of reading the graph is worth a try. */
    public boolean isExceeded() {
        return exceeded;
    }

    void requireNetworkSize(long layers, long neurons, long weights) {
        try {
            SizeLimits.requireNetworkSize(layers, neurons, weights);
        } catch (InvalidInputException tooLarge) {
            exceeded = true;
            throw tooLarge;
        }
    }

    private void require(boolean withinBudget) {
        if (!withinBudget) {
            exceeded = true;
            throw new InvalidInputException(
                    "The graph takes more work than the limit for a file of its size.",
                    "Export a smaller network, with a batch of 1 and with constant folding on.");
        }
    }
}
