package org.hullbound.cases.internal.bench;

import java.time.Duration;
import java.util.List;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.solve.SolveOptions;

/**
 * What a benchmark runs.
 *
 * @param instances the problems
 * @param contenders each solves every instance
 * @param options for all runs, but for the method and backend. They must have a time limit.
 * @param repeats how often each contender solves an instance that it can finish
 * @param warmUp how long each contender runs untimed first
 */
public record Plan(
        List<Instance> instances, List<Contender> contenders, SolveOptions options, int repeats, Duration warmUp) {
    public Plan {
        instances = List.copyOf(instances);
        contenders = contenders.stream().distinct().toList();
        if (repeats < 1) {
            throw new InvalidInputException("The number of repeats cannot be " + repeats + ".", "Give 1 or more.");
        }
        if (options.timeLimit().isEmpty()) {
            throw new InvalidInputException("The benchmark has no time limit.", "Give its options one.");
        }
        if (instances.stream().map(Instance::name).distinct().count() < instances.size()) {
            throw new InvalidInputException("Two instances share a name.", "Give each a name of its own.");
        }
    }

    public Duration timeLimit() {
        return options.timeLimit().orElseThrow();
    }

    SolveOptions optionsOf(Contender contender) {
        return options.withMethod(contender.method()).withBackend(contender.backend());
    }
}
