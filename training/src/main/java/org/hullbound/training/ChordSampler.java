package org.hullbound.training;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;

/** Looks for counterexamples on random chords of all lengths, and remembers the worst on each side. */
final class ChordSampler {
    private static final int CHORDS = 20_000;
    private static final int CHORDS_IN_ANY_CASE = 100;
    private static final int HALVINGS = 8;

    private Counterexample highest;
    private Counterexample lowest;
    private double least = POSITIVE_INFINITY;
    private double most = NEGATIVE_INFINITY;

    ChordSampler(Network network, int output, List<Interval> box, BooleanSupplier outOfTime) {
        SplittableRandom random = new SplittableRandom(1);
        highest = chord(network, output, box, 1, random);
        lowest = highest;
        for (int k = 0; k < CHORDS && (k < CHORDS_IN_ANY_CASE || !outOfTime.getAsBoolean()); k++) {
            Counterexample chord = chord(network, output, box, Math.scalb(1.0, -(k % HALVINGS)), random);
            highest = chord.excess() > highest.excess() ? chord : highest;
            lowest = chord.excess() < lowest.excess() ? chord : lowest;
            least = Math.min(least, chord.valueAtFirst());
            most = Math.max(most, chord.valueAtFirst());
        }
    }

    /** The chord that speaks most against convexity (sign 1) or concavity (sign -1). */
    Counterexample worst(int sign) {
        return sign > 0 ? highest : lowest;
    }

    /** The range of the outputs seen. */
    Interval values() {
        return new Interval(least, most);
    }

    private static Counterexample chord(
            Network network, int output, List<Interval> box, double length, SplittableRandom random) {
        double[] first = new double[box.size()];
        double[] second = new double[box.size()];
        for (int i = 0; i < first.length; i++) {
            // Overshooting and clamping puts some points on the faces, which uniform ones never reach.
            double share = random.nextDouble(-0.1, 1.1);
            first[i] = at(box.get(i), share);
            second[i] = at(box.get(i), share + length * (random.nextDouble(-0.1, 1.1) - share));
        }
        return Counterexample.of(network, output, first, second);
    }

    /** The point at a share of the way through a range, or the nearer end. */
    static double at(Interval range, double share) {
        double value = range.lower() + share * (range.upper() - range.lower());
        return Math.min(Math.max(value, range.lower()), range.upper());
    }
}
