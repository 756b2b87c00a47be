package org.hullbound.bnb.internal.context;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hullbound.api.solve.ComponentStatistics;
import org.jspecify.annotations.Nullable;

/** Counts the calls, time and effect of the parts of a search. Time goes to the innermost part. For one thread. */
public final class Meter {
    private final Predicate<String> isOn;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Deque<Part> running = new ArrayDeque<>();
    private long since;
    private double work;

    Meter(Predicate<String> isOn) {
        this.isOn = isOn;
    }

    /** For work inside another technique, which nobody counts or switches off apart from it. */
    public static Meter detached() {
        return new Meter(name -> true);
    }

    public Part part(BuiltInTechnique technique) {
        return part(technique.id(), technique.unit());
    }

    /** The part of this name, made on first use. The unit says what its effect counts. */
    public Part part(String name, String unit) {
        return parts.computeIfAbsent(name + " " + unit, unused -> new Part(name, unit));
    }

    /** This thread's work so far, in small LPs. Budgets count that, and not time, so that runs can be repeated. */
    public double work() {
        return work;
    }

    public void spend(double amount) {
        work += amount;
    }

    /** Counts an LP, and returns the part that takes the LPs of whichever part is running. */
    public Part nextLp() {
        work++;
        Part caller = running.peek();
        if (caller == null) {
            return part("set-up LPs", "pivots");
        }
        if (caller.lps == null) {
            caller.lps = part(caller.name + " LPs", "pivots");
        }
        return caller.lps;
    }

    static List<ComponentStatistics> sum(List<Meter> meters) {
        Map<String, ComponentStatistics> totals = new LinkedHashMap<>();
        for (Meter meter : meters) {
            meter.parts.forEach((key, part) -> totals.put(key, part.plus(totals.get(key))));
        }
        return totals.values().stream().filter(total -> total.calls() > 0).toList();
    }

    private void chargeRunningPart() {
        long now = System.nanoTime();
        Part part = running.peek();
        if (part != null) {
            part.nanos += now - since;
        }
        since = now;
    }

    /** One part of the search: its switch and its counts. Call {@link #leave} in a finally block. */
    public final class Part {
        private final String name;
        private final String unit;
        private final boolean on;
        private long calls;
        private long nanos;
        private long effect;
        private @Nullable Part lps;

        private Part(String name, String unit) {
            this.name = name;
            this.unit = unit;
            this.on = isOn.test(name);
        }

        public String name() {
            return name;
        }

        public boolean isOn() {
            return on;
        }

        public void enter() {
            chargeRunningPart();
            running.push(this);
            calls++;
        }

        public void leave() {
            chargeRunningPart();
            running.pop();
        }

        public <T> T measure(Supplier<T> task) {
            enter();
            try {
                return task.get();
            } finally {
                leave();
            }
        }

        public void achieved(long amount) {
            effect += amount;
        }

        private ComponentStatistics plus(@Nullable ComponentStatistics other) {
            return other == null
                    ? new ComponentStatistics(name, calls, Duration.ofNanos(nanos), effect, unit)
                    : new ComponentStatistics(
                            name, calls + other.calls(), other.time().plusNanos(nanos), effect + other.effect(), unit);
        }
    }
}
