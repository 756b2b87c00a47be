package org.hullbound.it.exactness;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hullbound.api.model.Model;

/** The sorts of random problem. Hard cases are named by family and seed, so add a family, and change none. */
enum Family {
    /** {@link RandomProblem}s, most of which end at the root. Those that follow are {@link RuggedProblem}s. */
    ASSORTED,
    DEEP,
    FEASIBILITY,
    CHAINED,
    L1_BALL,
    SIMPLEX,
    SHARED_INPUTS,
    DISCRETE,
    COUPLED_COPIES,

    /** {@link BlockProblem}s. */
    BLOCKS,

    /** {@link MirroredProblem}s. */
    SYMMETRIC,
    COUNTING;

    /** The families that a run tries with a seed: the assorted one, one that nearly always branches, and three others in turn. */
    static Stream<Family> forSeed(long seed) {
        Family[] all = values();
        return Stream.concat(
                        Stream.of(ASSORTED, seed % 2 == 0 ? DEEP : CHAINED),
                        LongStream.range(3 * seed, 3 * seed + 3)
                                .mapToObj(turn -> all[1 + (int) (turn % (all.length - 1))]))
                .distinct();
    }

    Model model(long seed) {
        RuggedProblem rugged = new RuggedProblem(new Random(new SplittableRandom(seed).nextLong()));
        return switch (this) {
            case ASSORTED -> RandomProblem.of(seed);
            case DEEP -> rugged.deep();
            case FEASIBILITY -> rugged.feasibility();
            case CHAINED -> rugged.chained();
            case L1_BALL -> rugged.l1Ball();
            case SIMPLEX -> rugged.simplex();
            case SHARED_INPUTS -> rugged.sharedInputs();
            case DISCRETE -> rugged.discrete();
            case COUPLED_COPIES -> rugged.coupledCopies();
            case BLOCKS -> BlockProblem.of(new Random(new SplittableRandom(seed).nextLong()));
            case SYMMETRIC -> new MirroredProblem(new Random(new SplittableRandom(seed).nextLong())).symmetric();
            case COUNTING -> new MirroredProblem(new Random(new SplittableRandom(seed).nextLong())).counting();
        };
    }
}
