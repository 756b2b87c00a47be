package org.hullbound.formats.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hullbound.api.InvalidInputException;
import org.hullbound.api.network.Shape;

/**
 * The units of a network as it is being discovered: first the inputs, then one neuron for each activation. Affine maps
 * make no units, so they fold into the next neuron's weights.
 */
public final class Circuit {
    /** A batch is traced with two rows, and some neurons reach no output, so a circuit outgrows its network. */
    private static final int WEIGHT_SLACK = 4;

    private final int inputCount;
    private final Budget budget;
    private final boolean mergesMirrors;
    private final Accumulator accumulator;
    private final List<Neuron> neurons = new ArrayList<>();
    private final Map<Key, Integer> unitByKey = new HashMap<>();
    private final IntegerRanges integers = new IntegerRanges(this);
    private final Softmaxes softmaxes = new Softmaxes(this);
    private final Map<Integer, String> placesOfSteps = new HashMap<>();
    private String place = "";
    private long weights;
    private boolean hasMirrors;

    private record Key(Affine sum, Curve curve, double slope) {}

    /** A kink has its slope where its sum is negative, and any other curve has 1. The depth is 1 where it reads only inputs. */
    record Neuron(Affine sum, Curve curve, double slope, int depth, Shape shape) {}

    /** Where it merges mirrors, {@code relu(x)} and {@code relu(-x)} share one neuron, as they differ by {@code x}. */
    public Circuit(int inputCount, Budget budget, boolean mergesMirrors) {
        this.inputCount = inputCount;
        this.budget = budget;
        this.mergesMirrors = mergesMirrors;
        this.accumulator = new Accumulator(budget);
    }

    public Affine input(int index) {
        return Affine.unit(index);
    }

    public IntegerRanges integers() {
        return integers;
    }

    public Softmaxes softmaxes() {
        return softmaxes;
    }

    /** Names the node that is being run, for a refusal that can only come later. */
    public void enter(String node) {
        place = node;
    }

    public Budget budget() {
        return budget;
    }

    /** The one accumulator. Take its sum before any other arithmetic. */
    public Accumulator sum() {
        return accumulator;
    }

    /** Whether merging mirrors would have merged any. */
    public boolean hasMirrors() {
        return hasMirrors;
    }

    public Affine plus(Affine a, Affine b) {
        return b.isConstant()
                ? a.withConstant(a.constant + b.constant)
                : sum().add(1, a).add(1, b).take();
    }

    public Affine minus(Affine a, Affine b) {
        return b.isConstant()
                ? a.withConstant(a.constant - b.constant)
                : sum().add(1, a).add(-1, b).take();
    }

    public Affine times(double factor, Affine a) {
        return factor == 1 ? a : sum().add(factor, a).take();
    }

    /** {@code x} where it is positive, and {@code slope * x} elsewhere. */
    public Affine leaky(Affine x, double slope) {
        requireFinite(x.isFinite() && Double.isFinite(slope));
        budget.work(x.units.length);
        if (slope == 1 || hasSign(x, 1)) {
            return x;
        }
        if (hasSign(x, -1)) {
            return times(slope, x);
        }
        if (slope == 0) {
            Affine mirror = times(-1, x);
            boolean mirrored = unitByKey.containsKey(new Key(mirror, Curve.KINK, 0));
            hasMirrors |= mirrored;
            if (mergesMirrors && (mirrored || shape(x) == Shape.CONCAVE)) {
                return plus(x, neuron(mirror, Curve.KINK, 0));
            }
        }
        return neuron(x, Curve.KINK, slope + 0.0);
    }

    /** Any curve but a kink, of {@code x}. */
    public Affine curved(Curve curve, Affine x) {
        requireFinite(x.isFinite());
        budget.work(x.units.length);
        return x.isConstant() ? Affine.of(curve.at(x.constant)) : neuron(x, curve, 1);
    }

    public static InvalidInputException noActivation() {
        return unsupported(
                "On a value that depends on the input, this is no known activation, nor continuous and piecewise linear.");
    }

    public static InvalidInputException unsupported(String fault) {
        return new InvalidInputException(
                fault,
                "Build the network from dense layers, convolutions and pooling, with ReLU, leaky ReLU, abs, clamp, min,"
                        + " max, tanh, sigmoid, softplus, ELU, SiLU, GELU or softmax.");
    }

    /** Refuses a unit that was to be a step on the way to an activation, and has led to none. */
    void requireActivation(int unit) {
        String maker = placesOfSteps.get(unit);
        if (maker != null) {
            throw noActivation().at(maker);
        }
    }

    /** Whether it is a sum of sigmoids and the like, and so never 0. */
    public boolean isPositive(Affine x) {
        return hasSign(x, 1)
                && Arrays.stream(x.units).anyMatch(unit -> neuron(unit).curve().isPositive());
    }

    /** The neuron that is this very value. */
    Optional<Neuron> asNeuron(Affine x) {
        return x.units.length == 1 && x.weights[0] == 1 && x.constant == 0 && !isInput(x.units[0])
                ? Optional.of(neuron(x.units[0]))
                : Optional.empty();
    }

    /** What this value is the curve of. */
    Optional<Affine> sumUnder(Curve curve, Affine x) {
        return asNeuron(x).filter(neuron -> neuron.curve() == curve).map(Neuron::sum);
    }

    /** The value without the term of its latest unit. */
    Affine withoutLast(Affine x) {
        int last = x.units.length - 1;
        return sum().add(1, x).add(-x.weights[last], Affine.unit(x.units[last])).take();
    }

    public static void requireFinite(boolean finite) {
        if (!finite) {
            throw new InvalidInputException(
                    "A weight is NaN or infinite.",
                    "Every number in a network must be finite. If training diverged, train again.");
        }
    }

    /** What the signs prove, by the same rules as {@link Network#shape}. */
    Shape shape(Affine x) {
        Shape shape = Shape.AFFINE;
        for (int k = 0; k < x.units.length; k++) {
            if (!isInput(x.units[k])) {
                shape = shape.plus(neuron(x.units[k]).shape().times(x.weights[k]));
            }
        }
        return shape;
    }

    int inputCount() {
        return inputCount;
    }

    int unitCount() {
        return inputCount + neurons.size();
    }

    boolean isInput(int unit) {
        return unit < inputCount;
    }

    Neuron neuron(int unit) {
        return neurons.get(unit - inputCount);
    }

    int depth(int unit) {
        return isInput(unit) ? 0 : neuron(unit).depth();
    }

    private Affine neuron(Affine sum, Curve curve, double slope) {
        return Affine.unit(unitByKey.computeIfAbsent(new Key(sum, curve, slope), key -> {
            if (curve.isStep()) {
                placesOfSteps.put(unitCount(), place);
            }
            neurons.add(new Neuron(sum, curve, slope, countIn(sum), activated(shape(sum), curve, slope)));
            return unitCount() - 1;
        }));
    }

    private static Shape activated(Shape inner, Curve curve, double slope) {
        if (curve != Curve.KINK) {
            return curve.isConvexAndRising() && inner.isConvex() ? Shape.CONVEX : Shape.GENERAL;
        }
        Shape outer = slope < 1 ? Shape.CONVEX : Shape.CONCAVE;
        return inner == Shape.AFFINE || (slope >= 0 && inner == outer) ? outer : Shape.GENERAL;
    }

    /** Counts a new neuron against the limits, long before all of a graph is traced, and returns its depth. */
    private int countIn(Affine sum) {
        int deepest = 0;
        for (int unit : sum.units) {
            deepest = Math.max(deepest, depth(unit));
        }
        weights += sum.units.length;
        budget.requireNetworkSize(deepest + 1L, neurons.size() + 1L, weights / WEIGHT_SLACK);
        return deepest + 1;
    }

    /** Whether {@code sign * x} is never negative, as a sum of neurons that are not. */
    private boolean hasSign(Affine x, int sign) {
        for (int k = 0; k < x.units.length; k++) {
            if (isInput(x.units[k]) || mayBeNegative(neuron(x.units[k])) || sign * x.weights[k] < 0) {
                return false;
            }
        }
        return sign * x.constant >= 0;
    }

    private static boolean mayBeNegative(Neuron neuron) {
        return neuron.slope() > 0 && !neuron.curve().isPositive();
    }
}
