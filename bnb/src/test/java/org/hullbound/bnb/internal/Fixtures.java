package org.hullbound.bnb.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.encoder.SurrogateEncoder;
import org.hullbound.api.heuristic.Heuristic;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.solve.ComponentStatistics;
import org.hullbound.api.solve.Solution;
import org.hullbound.bnb.internal.branching.ReliabilityRule;
import org.hullbound.bnb.internal.context.SolveContext;
import org.hullbound.bnb.internal.cutting.LpBounding;
import org.hullbound.bnb.internal.plan.Plan;
import org.hullbound.bnb.internal.plan.Planner;
import org.hullbound.bnb.internal.presolve.Presolver;
import org.hullbound.bnb.internal.presolve.Problem;
import org.hullbound.bnb.internal.presolve.Survey;
import org.hullbound.bnb.internal.presolve.Surveyor;
import org.hullbound.bnb.internal.search.Task;
import org.hullbound.embedding.internal.analysis.Pressures;
import org.hullbound.solver.highs.HighsBackend;

/** The engine put together as the runtime does it, and small problems whose answers can be listed. */
public final class Fixtures {
    public static final LinearBackend HIGHS = new HighsBackend();

    private static final List<SurrogateEncoder> ENCODERS = installed(SurrogateEncoder.class);
    private static final List<Heuristic> HEURISTICS = installed(Heuristic.class);
    private static final int ITEMS = 12;

    private Fixtures() {}

    public static SolveContext context(String... switchedOff) {
        return new SolveContext(HIGHS, POSITIVE_INFINITY, Set.of(switchedOff));
    }

    public static Survey survey(Model model, SolveContext context) {
        return new Surveyor(context, planner(context), Optional.empty()).survey(model, true);
    }

    public static Task branchAndCut(Model model, SolveContext context) {
        Problem problem = new Presolver(context, Optional.empty()).presolve(survey(model, context));
        Plan plan =
                planner(context).forSearch(problem.program(), problem.sites(), new Pressures(model, problem.program()));
        return Task.of(model, new LpBounding(plan, new ReliabilityRule(), HEURISTICS), 1e-6);
    }

    /** The sum of the absolute values of two inputs, with a neuron for each sign of each. */
    public static Network norm() {
        return Network.builder(2)
                .relu(0, 0, 0, 0)
                .fromInput(new double[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}})
                .identity(0)
                .fromPrevious(new double[][] {{1, 1, 1, 1}})
                .build();
    }

    /** One hidden layer, with weights of both signs. */
    public static Network rugged(Random random, int inputs, int neurons) {
        double[][] weights = new double[neurons][];
        Arrays.setAll(weights, unused -> random.doubles(inputs, -1, 1).toArray());
        return Network.builder(inputs)
                .relu(random.doubles(neurons, -1, 1).toArray())
                .fromInput(weights)
                .identity(0)
                .fromPrevious(new double[][] {random.doubles(neurons, -1, 1).toArray()})
                .build();
    }

    /** A knapsack that has to be branched on, with a network of all its items in the objective, which is minimised. */
    public static Model knapsack(long seed) {
        Random random = new Random(seed);
        ModelBuilder model = Model.builder("knapsack");
        List<Variable> items = model.binary("item", ITEMS);
        double[] weights = random.doubles(ITEMS, 5, 15).toArray();
        LinearExpr weight = LinearExpr.weightedSum(weights, items);
        model.require("capacity", weight.atMost(Arrays.stream(weights).sum() / 2));
        Variable penalty =
                model.addSurrogate("penalty", rugged(random, ITEMS, 6), items).output(0);
        return model.minimize(penalty.minus(weight)).build();
    }

    /** The optimum of a {@link #knapsack}, from a list of all its points. */
    public static Solution bestPacking(Model model) {
        return IntStream.range(0, 1 << ITEMS)
                .mapToObj(bits -> {
                    double[] point = new double[ITEMS + 1];
                    Arrays.setAll(point, item -> (bits >> item) & 1);
                    return Solution.of(model, point).recomputed();
                })
                .filter(Solution::isFeasible)
                .min(Comparator.comparingDouble(Solution::objective))
                .orElseThrow();
    }

    /** The effect that the statistics give a part. */
    public static long effect(SolveContext context, String part) {
        return context.statistics().stream()
                .filter(each -> each.name().equals(part))
                .mapToLong(ComponentStatistics::effect)
                .sum();
    }

    private static Planner planner(SolveContext context) {
        return new Planner(context, ENCODERS, List.of());
    }

    private static <P> List<P> installed(Class<P> kind) {
        return ServiceLoader.load(kind).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
