package org.hullbound.cases.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Surrogate;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/**
 * Generates the dispatch family: which jobs run on which core of a ring, where heat slows a core and reaches its two
 * neighbours. The slowest core is to be as fast as possible. The networks are tiny, and the assignment is the hard part.
 */
public final class Dispatch {
    /** Cores differ in their cooling. */
    public static final int KINDS = 3;

    private static final Interval HEAT = new Interval(0, 1);

    private Dispatch() {}

    /** A core's speed, from the mean heat of its own jobs and of its neighbours'. */
    public static Recipe recipe(int kind) {
        return new Recipe(
                "core_" + (kind + 1),
                () -> Draws.samples(1000, 2, HEAT, heat -> speed(kind, heat), new SplittableRandom(kind)),
                Recipes.options(Shape.GENERAL, 1, 5).withEpochs(150));
    }

    private static double speed(int kind, double[] heat) {
        double excess = heat[0] + 0.5 * heat[1] - 0.6 - 0.1 * kind;
        return 1 - 0.5 / (1 + StrictMath.exp(-6 * excess));
    }

    public static Model model(int cores, int jobsEach, List<Network> speeds) {
        SplittableRandom random = new SplittableRandom(1013L * cores + jobsEach);
        int jobs = cores * jobsEach;
        double[] heats = DoubleStream.generate(() -> Draws.between(0, 1, random))
                .limit(jobs)
                .toArray();
        ModelBuilder builder = Model.builder("dispatch");
        Variable slowest = builder.continuous("slowest", 0, 2);
        List<Variable> own = builder.continuous("heat", cores, HEAT.lower(), HEAT.upper());
        List<List<Variable>> runs = IntStream.range(0, cores)
                .mapToObj(c -> builder.binary("run_" + c, jobs))
                .toList();
        for (int c = 0; c < cores; c++) {
            Variable near = builder.continuous("near_" + c, HEAT.lower(), HEAT.upper());
            builder.require("full_" + c, LinearExpr.sum(runs.get(c)).equalTo(jobsEach));
            builder.require(
                    "mean_" + c,
                    LinearExpr.weightedSum(heats, runs.get(c))
                            .equalTo(own.get(c).times(jobsEach)));
            builder.require(
                    "beside_" + c,
                    own.get((c + 1) % cores)
                            .plus(own.get((c + cores - 1) % cores))
                            .equalTo(near.times(2)));
            Surrogate speed =
                    builder.addSurrogate("speed_" + c, speeds.get(c % speeds.size()), List.of(own.get(c), near));
            builder.require("slowest_" + c, slowest.atMost(speed.output(0)));
        }
        IntStream.range(0, jobs)
                .forEach(job -> builder.require(
                        "job_" + job,
                        LinearExpr.sum(runs.stream().map(core -> core.get(job)).toList())
                                .equalTo(1)));
        return builder.maximize(slowest).build();
    }
}
