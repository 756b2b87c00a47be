package org.hullbound.bnb.internal.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hullbound.api.solve.ComponentStatistics;
import org.jspecify.annotations.Nullable;

/** Counts the calls, time and effect of the parts of a search. Time goes to the innermost part. For one thread. */
public final class Meter {
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Deque<Part> running = new ArrayDeque<>();
    private long since;
    private long lpCount;

    Meter() {}

    /** The part of this name, made on first use. The unit says what its effect counts. */
    public Part part(String name, String unit) {
        return parts.computeIfAbsent(name, unused -> new Part(name, unit));
    }

    /** How many LPs all parts have solved. */
    public long lpCount() {
        return lpCount;
    }

    /** Counts an LP, and returns the part that takes the LPs of whichever part is running. */
    public Part nextLp() {
        lpCount++;
        Part caller = running.peek();
        if (caller == null) {
            return part("set-up LPs", "pivots");
        }
        if (caller.lps == null) {
            caller.lps = part(caller.name + " LPs", "pivots");
        }
        return caller.lps;
    }

    Stream<ComponentStatistics> statistics() {
        return parts.values().stream()
                .filter(part -> part.calls > 0)
                .map(part -> new ComponentStatistics(
                        part.name, part.calls, Duration.ofNanos(part.nanos), part.effect, part.unit));
    }

    private void chargeRunningPart() {
        long now = System.nanoTime();
        Part part = running.peek();
        if (part != null) {
            part.nanos += now - since;
        }
        since = now;
    }

    /** One part of the search. Call {@link #leave} in a finally block. */
    public final class Part {
        private final String name;
        private final String unit;
        private long calls;
        private long nanos;
        private long effect;
        private @Nullable Part lps;

        private Part(String name, String unit) {
            this.name = name;
            this.unit = unit;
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

        public boolean measure(BooleanSupplier work) {
            enter();
            try {
                return work.getAsBoolean();
            } finally {
                leave();
            }
        }

        public void achieved(long amount) {
            effect += amount;
        }

        /** How many LPs this part has solved. Budgets count these, not time, so that runs can be repeated. */
        public long lpCount() {
            return lps == null ? 0 : lps.calls;
        }
    }
}
