package org.hullbound.it.exactness;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hullbound.api.model.LinearExpr;
import org.hullbound.api.model.Model;
import org.hullbound.api.model.ModelBuilder;
import org.hullbound.api.model.Sense;
import org.hullbound.api.model.Variable;
import org.hullbound.api.network.Network;
import org.hullbound.api.network.Shape;

/**
 * A small random problem, built around a point that satisfies it unless a row is then pushed away. It has shared,
 * chained, fixed and integer inputs, equations, blends and on/off flows, so that every technique has its turn. Tests name
 * these problems by their seeds, so a new sort of problem becomes a {@link Family} and changes nothing here.
 */
final class RandomProblem {

    /** What a problem stresses. The seed decides. */
    enum Kind {
        /** A mixture of everything. */
        MIXED,
        /** Few inputs and many neurons, with the outputs tied by equations, so that the tree has work to do. */
        DEEP,
        /** One network with many inputs. */
        WIDE,
        /** Inputs that lack bounds, so that the problem may be unbounded. */
        OPEN;

        static Kind of(long seed) {
            return switch ((int) (seed % 20)) {
                case 1, 2, 11 -> DEEP;
                case 3, 13 -> OPEN;
                default -> seed % 100 == 7 ? WIDE : MIXED;
            };
        }
    }

    private final Kind kind;
    private final Random random;
    private final ModelBuilder model = Model.builder("random");
    private final List<Variable> variables = new ArrayList<>();
    private final List<Double> point = new ArrayList<>();
    private int integers;
    private int rows;

    private RandomProblem(long seed) {
        kind = Kind.of(seed);
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Model of(long seed) {
        return new RandomProblem(seed).build();
    }

    private Model build() {
        int surrogates = kind == Kind.WIDE ? 1 : 1 + random.nextInt(3);
        int neurons = switch (kind) {
            case MIXED -> 9 + 3 * random.nextInt(4);
            case DEEP -> 24 + 6 * random.nextInt(3);
            case WIDE, OPEN -> 6 + 3 * random.nextInt(2);
        };
        for (int s = 0; s < surrogates; s++) {
            addSurrogate("f" + s, neurons / surrogates);
        }
        for (int r = random.nextInt(4); r > 0; r--) {
            addRow(expression(1 + random.nextInt(4)));
        }
        return model.objective(
                        random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
                        expression(variables.size()).plus(random.nextInt(3)))
                .build();
    }

    private void addSurrogate(String name, int neurons) {
        int count = switch (kind) {
            case MIXED -> 1 + random.nextInt(5);
            case DEEP -> 2;
            case WIDE -> 6 + random.nextInt(11);
            case OPEN -> 1 + random.nextInt(3);
        };
        List<Variable> inputs = switch (random.nextInt(6)) {
            case 0 -> blend(count);
            case 1 -> flows(count);
            default -> Stream.generate(this::input).limit(count).toList();
        };
        Shape shape = List.of(Shape.CONVEX, Shape.CONCAVE, Shape.GENERAL)
                .get(random.nextInt(kind == Kind.OPEN || kind == Kind.WIDE ? 2 : 3));
        int[] widths = random.nextBoolean() ? new int[] {neurons} : new int[] {neurons - neurons / 2, neurons / 2};
        Network network = RandomNetworks.of(random, shape, count, random.nextInt(5) == 0 ? 2 : 1, widths);
        double[] values = network.evaluate(
                inputs.stream().mapToDouble(input -> point.get(input.index())).toArray());
        List<Variable> outputs = model.addSurrogate(name, network, inputs).outputs();
        for (int o = 0; o < values.length; o++) {
            known(outputs.get(o), values[o]);
        }
        if (kind == Kind.DEEP) {
            LinearExpr tied = outputs.get(0).plus(expression(2));
            model.require("tie" + rows++, tied.equalTo(valueOf(tied)));
        } else if (random.nextBoolean()) {
            addRow(outputs.get(0).toExpr());
        }
    }

    private Variable input() {
        int draw = random.nextInt(12);
        if (kind == Kind.OPEN && draw >= 7) {
            return known(
                    model.continuous(name(), draw < 10 ? NEGATIVE_INFINITY : -1, POSITIVE_INFINITY),
                    random.nextDouble());
        }
        // A deep problem shares more inputs, which keeps its patterns few enough to list.
        if ((draw < 3 && !variables.isEmpty()) || (kind == Kind.DEEP && draw > 7 && variables.size() > 2)) {
            return variables.get(random.nextInt(variables.size()));
        }
        if (draw == 3 && integers++ < 2) {
            return known(model.integer(name(), -1, 2), random.nextInt(4) - 1);
        }
        double lower = random.nextInt(4) - 3;
        double width = draw == 4 ? 0 : 1 + random.nextInt(4);
        return known(model.continuous(name(), lower, lower + width), lower + width * random.nextDouble());
    }

    /** Inputs that are a mixture of random points, and that only rows bound. */
    private List<Variable> blend(int count) {
        int parts = 2 + random.nextInt(4);
        List<Variable> shares = Stream.generate(
                        () -> known(model.continuous(name(), 0, 0.6 + random.nextInt(2)), 1.0 / parts))
                .limit(parts)
                .toList();
        LinearExpr total = LinearExpr.sum(shares);
        model.require("total" + rows++, random.nextInt(3) > 0 ? total.equalTo(1) : total.atMost(1));
        return Stream.generate(() -> defined(
                        LinearExpr.weightedSum(random.doubles(parts, -3, 3).toArray(), shares)))
                .limit(count)
                .toList();
    }

    /** A source whose parts are in fixed proportion, and go either all to the inputs or all to waste. */
    private List<Variable> flows(int count) {
        int on = random.nextInt(2);
        Variable open = known(model.binary(name()), on);
        double amount = 2 * random.nextDouble();
        Variable source = known(model.continuous(name(), 0, 2), amount);
        List<Variable> inputs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double ratio = 0.5 + random.nextDouble();
            Variable used = known(model.continuous(name(), 0, POSITIVE_INFINITY), on * ratio * amount);
            Variable wasted = known(model.continuous(name(), 0, POSITIVE_INFINITY), (1 - on) * ratio * amount);
            model.require("split" + rows++, used.plus(wasted).equalTo(source.times(ratio)));
            model.require("on" + rows++, used.atMost(open.times(3)));
            model.require("off" + rows++, wasted.plus(open.times(3)).atMost(3));
            inputs.add(defined(used.plus(random.nextBoolean() ? input() : LinearExpr.of(-1))));
        }
        return inputs;
    }

    private Variable defined(LinearExpr expression) {
        Variable variable = known(model.free(name()), valueOf(expression));
        model.require("define" + rows++, expression.equalTo(variable));
        return variable;
    }

    private void addRow(LinearExpr expression) {
        double value = valueOf(expression) + (random.nextInt(6) == 0 ? 4 * random.nextGaussian() : 0);
        model.require(
                "row" + rows++,
                switch (random.nextInt(4)) {
                    case 0 -> expression.equalTo(value);
                    case 1 -> expression.between(value - random.nextDouble(), value + random.nextDouble());
                    case 2 -> expression.atMost(value + random.nextDouble());
                    default -> expression.atLeast(value - random.nextDouble());
                });
    }

    private LinearExpr expression(int terms) {
        LinearExpr.Builder sum = LinearExpr.builder();
        for (int k = 0; k < terms; k++) {
            sum.add(random.nextGaussian(), variables.get(random.nextInt(variables.size())));
        }
        return sum.build();
    }

    private double valueOf(LinearExpr expression) {
        return expression.valueAt(
                point.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Variable known(Variable variable, double value) {
        variables.add(variable);
        point.add(value);
        return variable;
    }

    private String name() {
        return "x" + variables.size();
    }
}
