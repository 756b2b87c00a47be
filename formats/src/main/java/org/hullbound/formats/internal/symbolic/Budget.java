package org.hullbound.formats.internal.symbolic;

import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;

/** Keeps the cost of reading in proportion to the file, since a few bytes of graph can ask for any amount of work. */
public final class Budget {
    private static final long MOST_CREDITED_BYTES = 2L * SizeLimits.FILE_BYTES;

    private long values = 30_000_000;
    private long steps = 300_000_000;
    private long creditedBytes;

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

    public void work(long count) {
        steps -= count;
        require(steps >= 0);
    }

    private static void require(boolean withinBudget) {
        if (!withinBudget) {
            throw new InvalidInputException(
                    "The graph takes more work than the limit for a file of its size.",
                    "Export a smaller network, with a batch of 1 and with constant folding on.");
        }
    }
}
