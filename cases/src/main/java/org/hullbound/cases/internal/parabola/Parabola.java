package org.hullbound.cases.internal.parabola;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hullbound.api.data.Table;
import org.hullbound.api.model.Constraint;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Row;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Shape;
import org.hullbound.api.solve.Method;
import org.hullbound.api.solve.SolveOptions;
import org.hullbound.api.solve.SolveResult;
import org.hullbound.api.solve.Status;
import org.hullbound.cases.SurrogateKind;
import org.hullbound.runtime.Hullbound;
import org.hullbound.training.Trainer;
import org.hullbound.training.TrainingOptions;
import org.hullbound.training.TrainingResult;

/** Two small networks of x squared on [-2, 2], and their relaxations on a grid of step 0.01. */
public final class Parabola {
    private static final int STEPS = 400;
    private static final double END = 2;
    private static final int SEEDS = 3;

    private final Map<SurrogateKind, TrainingResult> fits = new EnumMap<>(SurrogateKind.class);

    /** Trains both networks, which takes about a second. */
    public Parabola() {
        Table table = Table.of(
                List.of("x", "y"),
                Arrays.stream(grid()).mapToObj(x -> new double[] {x, x * x}).toList());
        TrainingOptions small = TrainingOptions.defaults()
                .withHidden(List.of(4, 4))
                .withValidationShare(0)
                .withEpochs(400);
        fits.put(SurrogateKind.ICNN, best(table, small));
        fits.put(SurrogateKind.FNN, best(table, small.withShape(Shape.GENERAL)));
    }

    /** So few neurons may settle badly, so the best of several starts is kept. */
    private static TrainingResult best(Table table, TrainingOptions options) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> new Trainer(options.withSeed(seed)).train(table, "y"))
                .min(Comparator.comparingDouble(result -> result.fit().mse()))
                .orElseThrow();
    }

    public static double[] grid() {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> END * (2.0 * k - STEPS) / STEPS)
                .toArray();
    }

    public TrainingResult fit(SurrogateKind kind) {
        return Objects.requireNonNull(fits.get(kind));
    }

    /** The model that minimises the network over the whole interval. */
    public Model model(SurrogateKind kind) {
        ModelBuilder builder = Model.builder("parabola");
        Variable x = builder.continuous("x", -END, END);
        return builder.minimize(builder.addSurrogate("y", fit(kind).network(), List.of(x))
                        .output(0))
                .build();
    }

    /** The network at each point of the grid. */
    public double[] values(SurrogateKind kind) {
        return Arrays.stream(grid()).map(x -> value(kind, x)).toArray();
    }

    /** At each point of the grid, the least output that the LP relaxation of the network's big-M model allows. */
    public double[] relaxation(SurrogateKind kind, Hullbound solver, SolveOptions options) {
        Method bigM = kind == SurrogateKind.ICNN ? Method.ICNN_MIP : Method.FNN_MIP;
        Model relaxed = withoutIntegers(solver.export(model(kind), options.withMethod(bigM)));
        Variable input = relaxed.variable("x").orElseThrow();
        return Arrays.stream(grid())
                .map(x -> {
                    SolveResult result = solver.solve(
                            relaxed.toBuilder().restrict(input, x, x).build(), options.withThreads(1));
                    return result.status() == Status.OPTIMAL
                            ? result.objective().orElseThrow()
                            : Double.NaN;
                })
                .toArray();
    }

    /** On the grid, the ICNN's concave envelopes over equal pieces of the interval. In one dimension, each is a chord. */
    public double[] envelope(int pieces) {
        double width = 2 * END / pieces;
        return Arrays.stream(grid())
                .map(x -> {
                    double left = -END + width * Math.min(pieces - 1, Math.floor((x + END) / width));
                    double share = (x - left) / width;
                    return (1 - share) * value(SurrogateKind.ICNN, left)
                            + share * value(SurrogateKind.ICNN, left + width);
                })
                .toArray();
    }

    private double value(SurrogateKind kind, double x) {
        return fit(kind).network().evaluate(x)[0];
    }

    private static Model withoutIntegers(Model model) {
        ModelBuilder builder = Model.builder(model.name());
        List<Variable> copies = model.variables().stream()
                .map(variable -> builder.continuous(variable.name(), model.lower(variable), model.upper(variable)))
                .toList();
        for (Constraint constraint : model.constraints()) {
            Row row = constraint.row();
            LinearExpr.Builder sum = LinearExpr.builder();
            IntStream.range(0, row.size()).forEach(k -> sum.add(row.coefficient(k), copies.get(row.column(k))));
            builder.require(constraint.name(), sum.build().between(row.lower(), row.upper()));
        }
        return builder.minimize(builder.variable("y").orElseThrow()).build();
    }
}
