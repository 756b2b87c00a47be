package org.hullbound.bnb.internal.cutting;

/**
 * Tells whether OBBT on all neurons pays below the root. For the price of one such pass, a subtree of a few levels could
 * be searched instead. Taking a whole width off the neurons' ranges is worth about one level. Shared by the threads of a search.
 */
final class ObbtPayoff {
    /** Passes that are made before any judgement, and then the share of the LPs that goes into trying again. */
    private static final int TRIALS = 5;

    private static final double RETRY_SHARE = 0.03;

    /** Older passes fade, as their gain changes with the depth and the incumbent. */
    private static final double MEMORY = 0.8;

    /** The levels that recent passes were worth, less those that they cost. */
    private double balance;

    private long tightenedColumns;
    private long nodes;
    private int passes;

    /** Asked once for each node that could have a pass. */
    synchronized boolean isDue() {
        nodes++;
        return passes < TRIALS || balance > 0 || tightenedColumns < RETRY_SHARE * nodes;
    }

    /** A column takes two LPs, as a node does. A pass that closes its node has paid for itself. */
    synchronized void record(int columns, double shrinkage, boolean closed) {
        double profit = columns * shrinkage - Math.log1p(columns) / Math.log(2);
        balance = MEMORY * balance + (closed ? Math.max(0, profit) : profit);
        tightenedColumns += columns;
        passes++;
    }
}
