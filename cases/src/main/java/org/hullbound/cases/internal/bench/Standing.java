package org.hullbound.cases.internal.bench;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How one contender did, over the instances that every contender has tried.
 *
 * @param contender the method and backend
 * @param finished how many it finished
 * @param instances how many there are
 * @param meanSeconds the geometric mean of its times, shifted by 1 s. An unfinished run counts as the time limit.
 * @param meanNodes the geometric mean of its node counts, shifted by 10, over the runs that gave a result
 * @param ratios for each instance that it finished, its time over the fastest contender's, in rising order
 */
public record Standing(
        Contender contender,
        int finished,
        int instances,
        double meanSeconds,
        OptionalDouble meanNodes,
        List<Double> ratios) {
    public Standing {
        ratios = List.copyOf(ratios);
    }
}
