package org.hullbound.formats.internal.symbolic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Interval;
import org.hullbound.api.network.Network;

/**
 * A circuit computes with real numbers, and integers agree with those only until one leaves its type. This finds the
 * inputs for which none does.
 */
public final class IntegerRanges {
    /** A limit from here on is beyond what a solver can work with, and so not worth stating. */
    private static final double REMOTE = 1e12;

    private static final Interval INT32 = new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
    private static final Interval ANY = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);

    private final Circuit circuit;
    private final Map<Integer, Interval> declared = new HashMap<>();
    private final Map<Integer, Interval> narrowed = new HashMap<>();
    private final Map<Affine, Interval> known = new HashMap<>();
    private final Set<Demand> demands = new LinkedHashSet<>();

    private record Demand(Affine value, Interval range) {}

    IntegerRanges(Circuit circuit) {
        this.circuit = circuit;
    }

    /** Makes an input an integer of a type with this range. */
    public void declare(int input, Interval range) {
        declared.put(input, range);
    }

    private boolean isInteger(int input) {
        return declared.containsKey(input);
    }

    /** Records a range that holds for every input, and that the value's terms may not show. */
    public void know(Affine value, Interval range) {
        known.put(value, range);
    }

    /** Makes the value an integer input, if it is an input. Returns whether it is now known to be whole. */
    public boolean makeWhole(Affine value) {
        if (value.units.length != 1 || !circuit.isInput(value.units[0]) || !value.equals(Affine.unit(value.units[0]))) {
            return false;
        }
        declared.putIfAbsent(value.units[0], ANY);
        return true;
    }

    /** Limits the inputs to those that keep the value in the range. */
    public void demand(Affine value, Interval range) {
        circuit.budget().store(20);
        if (value.units.length == 1 && isInteger(value.units[0])) {
            double one = (range.lower() - value.constant) / value.weights[0];
            double other = (range.upper() - value.constant) / value.weights[0];
            Interval inputs = new Interval(Math.ceil(Math.min(one, other)) + 0.0, Math.floor(Math.max(one, other)));
            narrowed.put(value.units[0], common(limit(value.units[0]), inputs));
        } else {
            demands.add(new Demand(value, range));
        }
    }

    /** Gives a network of the circuit's first inputs its integer inputs and their limits. */
    public Network describe(Network network) {
        if (declared.isEmpty()) {
            return network;
        }
        List<Interval> limits = limits(network.inputCount());
        List<Interval> stated = IntStream.range(0, limits.size())
                .mapToObj(input -> worthStating(input, limits.get(input)))
                .toList();
        return network.toBuilder()
                .integerInputs(IntStream.range(0, limits.size())
                        .filter(this::isInteger)
                        .boxed()
                        .toList())
                .inputLimits(stated.stream().allMatch(ANY::equals) ? List.of() : stated)
                .build();
    }

    private Interval worthStating(int input, Interval limit) {
        if (limit.equals(INT32) && INT32.equals(declared.get(input))) {
            return ANY;
        }
        return new Interval(
                limit.lower() < -REMOTE ? NEGATIVE_INFINITY : limit.lower(),
                limit.upper() > REMOTE ? POSITIVE_INFINITY : limit.upper());
    }

    /** For the first inputs, ranges within which every demand is met. They need not be the widest. */
    private List<Interval> limits(int count) {
        if (narrowed.values().stream().allMatch(range -> range.lower() <= range.upper())) {
            for (int bits = Long.SIZE; bits >= 0; bits--) {
                double reach = Math.scalb(1.0, bits);
                IntFunction<Interval> box = input -> isInteger(input) ? within(reach, limit(input)) : ANY;
                if (demands.stream().allMatch(new Bounds(box)::meet)) {
                    return IntStream.range(0, count).mapToObj(box).toList();
                }
            }
        }
        throw new InvalidInputException(
                "The graph's integers overflow their types even for the smallest inputs.",
                "Cast the input to floating point before any arithmetic, and export the network again.");
    }

    private Interval limit(int input) {
        return narrowed.getOrDefault(input, declared.getOrDefault(input, ANY));
    }

    private static Interval within(double reach, Interval range) {
        return new Interval(
                Math.min(range.upper(), Math.max(range.lower(), -reach)),
                Math.max(range.lower(), Math.min(range.upper(), reach)));
    }

    private static Interval common(Interval a, Interval b) {
        return new Interval(Math.max(a.lower(), b.lower()), Math.min(a.upper(), b.upper()));
    }

    /** Interval arithmetic over a box of inputs. */
    private final class Bounds {
        private final IntFunction<Interval> box;
        private final List<Interval> ofNeurons = new ArrayList<>();

        Bounds(IntFunction<Interval> box) {
            this.box = box;
        }

        boolean meet(Demand demand) {
            Interval values = of(demand.value());
            return demand.range().contains(values.lower()) && demand.range().contains(values.upper());
        }

        private Interval of(Affine value) {
            circuit.budget().work(20L * (1 + value.units.length));
            double lower = value.constant;
            double upper = value.constant;
            for (int k = 0; k < value.units.length; k++) {
                Interval unit = ofUnit(value.units[k]);
                lower += value.weights[k] * (value.weights[k] > 0 ? unit.lower() : unit.upper());
                upper += value.weights[k] * (value.weights[k] > 0 ? unit.upper() : unit.lower());
            }
            return common(new Interval(lower, upper), known.getOrDefault(value, ANY));
        }

        private Interval ofUnit(int unit) {
            if (circuit.isInput(unit)) {
                return box.apply(unit);
            }
            while (circuit.inputCount() + ofNeurons.size() <= unit) {
                Circuit.Neuron neuron = circuit.neuron(circuit.inputCount() + ofNeurons.size());
                Interval sum = of(neuron.sum());
                double one = activated(sum.lower(), neuron.slope());
                double other = activated(sum.upper(), neuron.slope());
                double kink = sum.contains(0) ? 0 : one;
                ofNeurons.add(
                        neuron.curve() != Curve.KINK
                                ? ANY
                                : new Interval(
                                        Math.min(kink, Math.min(one, other)), Math.max(kink, Math.max(one, other))));
            }
            return ofNeurons.get(unit - circuit.inputCount());
        }

        private static double activated(double sum, double slope) {
            return sum > 0 ? sum : slope == 0 ? 0 : slope * sum;
        }
    }
}
