package org.hullbound.bnb.internal.cutting;

/**
 * Tells whether OBBT on all neurons pays below the root. For the price of one such pass, a subtree of a few levels could
 * be searched instead. Taking a whole width off the neurons' ranges is worth about one level. Shared by the threads of a search.
 */
final class ObbtPayoff {
    /** Passes that are made before any judgement, and then the share of the work that goes into trying again. */
    private static final int TRIALS = 5;

    private static final double RETRY_SHARE = 0.02;

    /** Older passes fade, as their gain changes with the depth and the incumbent. */
    private static final double MEMORY = 0.9;

    /** A node without a pass takes about this many LPs. */
    private static final double NODE_WORK = 2;

    /** The levels that recent passes were worth, less those that they cost. */
    private double balance;

    private double passWork;
    private double otherWork;
    private int passes;

    /** Asked once for each node that could have a pass. */
    synchronized boolean isDue() {
        otherWork += NODE_WORK;
        return passes < TRIALS || balance > 0 || passWork < RETRY_SHARE * otherWork;
    }

    /** The widths are in shares of each neuron's range. A pass that closes its node has paid for itself. */
    synchronized void record(double widthsRemoved, boolean closed, double work) {
        double levels = Math.log1p(work / NODE_WORK) / Math.log(2);
        balance = MEMORY * balance + (closed ? Math.max(0, widthsRemoved - levels) : widthsRemoved - levels);
        passWork += work;
        passes++;
    }
}
