package org.hullbound.bnb.internal.branching;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hullbound.api.branching.Candidate;
import org.hullbound.api.branching.Gain;

/** What splitting each column has gained so far, for each unit of error. Shared by all threads of a search. */
public final class PseudoCosts {
    /** Stands for all columns together, whose history serves for a column that has none. */
    private static final int ANY_COLUMN = -1;

    private record Key(int column, boolean fractional, boolean up) {}

    private record History(double gain, double distance, int count) {
        History plus(History other) {
            return new History(gain + other.gain, distance + other.distance, count + other.count);
        }
    }

    private final Map<Key, History> histories = new ConcurrentHashMap<>();

    void record(Candidate candidate, boolean up, double gain) {
        if (Double.isFinite(gain) && distance(candidate, up) > 0) {
            History once = new History(Math.max(gain, 0), distance(candidate, up), 1);
            histories.merge(key(candidate, up), once, History::plus);
            histories.merge(new Key(ANY_COLUMN, candidate.fractional(), up), once, History::plus);
        }
    }

    int observations(Candidate candidate) {
        History down = histories.get(key(candidate, false));
        History up = histories.get(key(candidate, true));
        return down == null || up == null ? 0 : Math.min(down.count(), up.count());
    }

    Gain estimate(Candidate candidate) {
        return new Gain(estimate(candidate, false), estimate(candidate, true));
    }

    private double estimate(Candidate candidate, boolean up) {
        History all = histories.get(new Key(ANY_COLUMN, candidate.fractional(), up));
        History own = histories.get(key(candidate, up));
        double average = all == null ? 1 : all.gain() / all.distance();
        double rate = own == null ? average : own.gain() / own.distance();
        // Some of the average is mixed in, or a column that once gained nothing would never be tried again.
        return distance(candidate, up) * (rate + 0.1 * average);
    }

    private static Key key(Candidate candidate, boolean up) {
        return new Key(candidate.split().column(), candidate.fractional(), up);
    }

    private static double distance(Candidate candidate, boolean up) {
        double at = candidate.split().at();
        return !candidate.fractional() ? candidate.error() : up ? Math.ceil(at) - at : at - Math.floor(at);
    }
}
