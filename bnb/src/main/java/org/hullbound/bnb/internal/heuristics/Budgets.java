package org.hullbound.bnb.internal.heuristics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hullbound.bnb.internal.context.Meter;
import org.hullbound.bnb.internal.incumbent.Incumbent;

/** Keeps each heuristic to a steady share of one thread's work in one search. */
public final class Budgets {
    /** The work for which a heuristic gets its full share, beyond twice what the last success took. */
    private static final double GRACE = 2_000;

    private final Meter meter;
    private final Incumbent incumbent;
    private final double workAtStart;
    private final Map<String, Budget> byName = new HashMap<>();
    private double workAtLastSuccess;

    Budgets(Meter meter, Incumbent incumbent) {
        this.meter = meter;
        this.incumbent = incumbent;
        this.workAtStart = meter.work();
    }

    public Budget of(Meter.Part part, double share) {
        return byName.computeIfAbsent(part.name(), unused -> new Budget(part, share));
    }

    /** All the work since these budgets were set. */
    double total() {
        return meter.work() - workAtStart;
    }

    void noteSuccess() {
        workAtLastSuccess = meter.work() - workAtStart;
    }

    /** One heuristic's account. */
    public final class Budget {
        private final Meter.Part part;
        private final double share;
        private double spent;
        private double workAtEntry = Double.NaN;

        private Budget(Meter.Part part, double share) {
            this.part = part;
            this.share = share;
        }

        /** The share is larger with no solution yet, and falls as successes recede. */
        public boolean isLeft() {
            double total = meter.work() - workAtStart;
            double used = spent + (Double.isNaN(workAtEntry) ? 0 : meter.work() - workAtEntry);
            if (incumbent.solution().isEmpty()) {
                return used <= Math.min(4 * share, 0.8) * total;
            }
            double recent = Math.min(total, 2 * workAtLastSuccess + GRACE);
            return used <= Math.min(share, 0.8) * (recent + 0.2 * (total - recent));
        }

        /** Runs the task on this account. */
        public <T> T charge(Supplier<T> task) {
            workAtEntry = meter.work();
            try {
                return part.measure(task);
            } finally {
                spent += meter.work() - workAtEntry + 1;
                workAtEntry = Double.NaN;
            }
        }

        void succeeded() {
            part.achieved(1);
            noteSuccess();
        }
    }
}
