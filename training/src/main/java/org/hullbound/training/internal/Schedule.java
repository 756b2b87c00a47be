package org.hullbound.training.internal;

/**
 * The learning rate over a run, and its end. The rate rises briefly, then falls in a line to zero. Stopping at a high
 * rate would leave the weights noisy, so a run that has stalled is wound down over a few more epochs instead.
 */
public final class Schedule {
    private static final double WARM_UP_SHARE = 0.02;
    private static final double REVIVAL_SHARE = 0.7;
    private static final int REVIVALS = 40;

    private final double peak;
    private final int limit;
    private final int patience;
    private int windDownStart;
    private int end;

    public Schedule(double peak, int limit, int patience) {
        this.peak = peak;
        this.limit = limit;
        this.patience = patience;
        this.windDownStart = limit;
        this.end = limit;
    }

    /** The rate after so many epochs, counting parts of one. */
    double rate(double epochs) {
        double rate = peak * Math.min(epochs / (WARM_UP_SHARE * limit), 1 - epochs / limit);
        return epochs <= windDownStart ? rate : rate * (end - epochs) / (end - windDownStart);
    }

    void observe(int epoch, int bestEpoch) {
        if (patience > 0 && epoch - bestEpoch >= patience && epoch < windDownStart) {
            windDownStart = epoch;
            end = Math.min(limit, epoch + (patience + 1) / 2);
        }
    }

    /** Unused neurons are drawn anew now and then, while there is still time to train them. */
    boolean revivesAfter(int epochs) {
        return epochs > 0
                && epochs % (limit / REVIVALS + 1) == 0
                && epochs < Math.min(REVIVAL_SHARE * limit, windDownStart);
    }

    boolean isOver(int epochs) {
        return epochs >= end;
    }
}
